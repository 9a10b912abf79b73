package interleave.check;

import interleave.history.Op;
import interleave.internal.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The methods of one kind of object, under all the names that people give them. */
final class Methods {
  private final List<String> signatures;
  private final Map<String, Integer> arities = new HashMap<>();

  /** From a {@link #loose} spelling to the method's own name. */
  private final Map<String, String> names = new HashMap<>();

  /**
   * Each entry is a method written as a call, and then its synonyms, if any: {@code "peek(): top"}.
   */
  Methods(String... entries) {
    signatures = Stream.of(entries).map(e -> e.substring(0, e.indexOf(')') + 1)).toList();
    for (String entry : entries) {
      String name = entry.substring(0, entry.indexOf('('));
      int commas = (int) entry.chars().filter(c -> c == ',').count();
      arities.put(name, entry.contains("()") ? 0 : commas + 1);
      for (String spelling : entry.replaceFirst("\\(.*\\):?", "").split(" ", -1)) {
        names.put(loose(spelling), name);
      }
    }
  }

  /** The method's own name, however the op spells it. An unknown name stays as it is. */
  String nameOf(Op op) {
    String written = op.method();
    return arities.containsKey(written) ? written : names.getOrDefault(loose(written), written);
  }

  /** Throws IllegalArgumentException unless an {@code owner}, such as a queue, takes this op. */
  void require(String owner, Op op) {
    Integer arity = arities.get(nameOf(op));
    if (arity == null) {
      throw new IllegalArgumentException(
          "A %s has no method %s. It has %s.".formatted(owner, op.method(), Names.and(signatures)));
    }
    int given = op.args().size();
    if (arity != given) {
      String wanted = List.of("no arguments", "one argument", "two arguments").get(arity);
      throw new IllegalArgumentException(
          "A %s's %s takes %s, not %d.".formatted(owner, op.method(), wanted, given));
    }
  }

  /** The same for {@code isEmpty}, {@code IS_EMPTY} and {@code is-empty}. */
  private static String loose(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
  }
}
