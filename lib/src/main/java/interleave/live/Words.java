package interleave.live;

import java.util.Locale;

/** Numbers as the sentences of this package show them. */
final class Words {
  private Words() {}

  /** "1 round", "100,000 rounds". */
  static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** "250 ms", "10.0 s". */
  static String time(long nanos) {
    return nanos < 1_000_000_000
        ? nanos / 1_000_000 + " ms"
        : String.format(Locale.ROOT, "%.1f s", nanos / 1e9);
  }
}
