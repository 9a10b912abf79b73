package interleave.history;

/** What the readers accept, as docs/formats.md lists it. */
final class Limits {
  /** Bytes in a JSON Lines file. */
  static final long SAVED_BYTES = 2048L << 20;

  /** Bytes in a file of any other format. */
  static final long TEXT_BYTES = 256L << 20;

  /** Calls in a history file. */
  static final int CALLS = 10_000_000;

  /** Characters in a line or an EDN entry. */
  static final int LINE = 1_000_000;

  /** Collections inside each other in one value. */
  static final int DEPTH = 64;

  /** Digits in a number. Parsing one takes quadratic time. */
  static final int DIGITS = 1_000;

  static final String TOO_DEEP = "Values are nested more than " + DEPTH + " deep.";
  static final String TOO_MANY_DIGITS = "A number has more than " + DIGITS + " digits.";
  static final String TOO_MANY_CALLS = "There are more than " + CALLS + " calls.";

  private Limits() {}
}
