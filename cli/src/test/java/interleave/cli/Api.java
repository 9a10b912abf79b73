package interleave.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What users may rely on, as lines of text.
 *
 * <p>A line {@code thing | traits} is a promise: the thing stays, with at least those traits. A
 * line {@code owner requires thing} is a duty of the user, such as an abstract method or a required
 * flag: it may go, but an owner that was released as {@code open} may not gain one.
 */
final class Api {
  /** The trait of what users implement, write or type: they must meet its duties. */
  static final String OPEN = "open";

  private static final String TRAITS = " |";
  private static final String REQUIRES = " requires ";

  private final Map<String, Set<String>> promises = new TreeMap<>();
  private final Set<String> duties = new TreeSet<>();

  static Api parse(List<String> lines) {
    Api api = new Api();
    for (String line : lines) {
      int bar = line.lastIndexOf(TRAITS);
      if (bar >= 0) {
        String traits = line.substring(bar + TRAITS.length()).strip();
        api.promise(
            line.substring(0, bar), traits.isEmpty() ? List.of() : List.of(traits.split(" ")));
      } else if (line.contains(REQUIRES)) {
        api.duties.add(line);
      } else {
        throw new IllegalArgumentException("Neither a promise nor a duty: " + line);
      }
    }
    return api;
  }

  void promise(String thing, Collection<String> traits) {
    promises.computeIfAbsent(thing, unused -> new TreeSet<>()).addAll(traits);
  }

  void require(String owner, String thing) {
    duties.add(owner + REQUIRES + thing);
  }

  /** All that is in either. */
  Api plus(Api other) {
    Api sum = parse(lines());
    other.promises.forEach(sum::promise);
    sum.duties.addAll(other.duties);
    return sum;
  }

  List<String> lines() {
    Set<String> lines = new TreeSet<>(duties);
    promises.forEach(
        (thing, traits) -> lines.add((thing + TRAITS + " " + String.join(" ", traits)).strip()));
    return List.copyOf(lines);
  }

  /** The ways in which a user of this API is broken by that one. */
  List<String> brokenBy(Api present) {
    List<String> breaks = new ArrayList<>();
    promises.forEach(
        (thing, traits) -> {
          Set<String> kept = present.promises.get(thing);
          if (kept == null) {
            breaks.add("removed or changed: " + thing);
          } else {
            traits.stream()
                .filter(trait -> !kept.contains(trait))
                .forEach(trait -> breaks.add("no longer " + trait + ": " + thing));
          }
        });
    for (String duty : present.duties) {
      String owner = duty.substring(0, duty.indexOf(REQUIRES));
      if (!duties.contains(duty) && promises.getOrDefault(owner, Set.of()).contains(OPEN)) {
        breaks.add("new duty: " + duty);
      }
    }
    return breaks;
  }
}
