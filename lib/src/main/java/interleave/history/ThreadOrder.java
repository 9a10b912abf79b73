package interleave.history;

import interleave.internal.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives ids to threads that a text only names. A snapshot's slots follow these ids. */
final class ThreadOrder {
  private static final List<String> LETTERS = Names.threads(8);
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  private ThreadOrder() {}

  /** A to H have the ids 0 to 7, as in pictures. Other names are sorted, with P2 before P10. */
  static List<String> of(Collection<String> names) {
    if (LETTERS.containsAll(names)) {
      return LETTERS.subList(0, names.stream().mapToInt(LETTERS::indexOf).max().orElse(-1) + 1);
    }
    return names.stream()
        .map(name -> Map.entry(sortKey(name), name))
        .sorted(Comparator.comparing(Map.Entry::getKey))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static String sortKey(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + "$0");
  }
}
