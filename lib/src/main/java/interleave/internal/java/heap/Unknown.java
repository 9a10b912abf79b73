package interleave.internal.java.heap;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A number that the explorer carries along without choosing its value. */
public sealed interface Unknown {
  /** A time-out of this many units, as {@code Long.MAX_VALUE} is, stands for none. */
  double FOR_EVER = 0x1p53;

  /** Whether a time-out of this length can run out. */
  static boolean runsOut(@Nullable Object length) {
    return !(length instanceof Long units && units >= FOR_EVER)
        && !(length instanceof Time time && time.constant() >= FOR_EVER);
  }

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
