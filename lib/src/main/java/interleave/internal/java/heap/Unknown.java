package interleave.internal.java.heap;

import java.util.Map;

/** A number that the explorer carries along without choosing its value. */
public sealed interface Unknown {
  /** Whether it is a long or a double. */
  boolean wide();

  /** Drawn at random at the site of this name, or computed from such a number. */
  record Drawn(String site, boolean wide) implements Unknown {}

  /**
   * A sum of readings of the clock, each times a factor, plus a constant.
   *
   * @param factors by the place where the clock was read; empty if the sum cannot be followed
   */
  record Time(Map<Integer, Double> factors, double constant, boolean wide) implements Unknown {}
}
