package interleave.internal;

import java.nio.file.Path;
import java.util.Comparator;

/** Sorts names as a reader would: 9 before 10, and 1.9 before 1.10. */
public final class NaturalOrder {

  /** Only equal names tie, so a sorted set keeps both 1 and 01. */
  public static final Comparator<String> NAMES =
      ((Comparator<String>) NaturalOrder::compare).thenComparing(Comparator.naturalOrder());

  /** The same for paths. */
  public static final Comparator<Path> PATHS =
      Comparator.comparing(Path::toString, NAMES).thenComparing(Comparator.naturalOrder());

  private NaturalOrder() {}

  private static int compare(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int endA = endOfDigits(a, i);
      int endB = endOfDigits(b, j);
      boolean numbers = endA > i && endB > j;
      int order = numbers ? compareNumbers(a, i, endA, b, j, endB) : a.charAt(i) - b.charAt(j);
      if (order != 0) {
        return order;
      }
      i = numbers ? endA : i + 1;
      j = numbers ? endB : j + 1;
    }
    return (a.length() - i) - (b.length() - j);
  }

  /** Digit by digit, as if the shorter had zeros in front. */
  private static int compareNumbers(String a, int fromA, int endA, String b, int fromB, int endB) {
    for (int place = Math.max(endA - fromA, endB - fromB); place > 0; place--) {
      char digitA = endA - place < fromA ? '0' : a.charAt(endA - place);
      char digitB = endB - place < fromB ? '0' : b.charAt(endB - place);
      if (digitA != digitB) {
        return digitA - digitB;
      }
    }
    return 0;
  }

  private static int endOfDigits(String name, int from) {
    int end = from;
    while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
