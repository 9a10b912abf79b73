package interleave.live;

import interleave.memory.MisuseException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The options that all live runs share.
 *
 * @param chosenCells null until the user chooses
 * @param chosenJitter null until the user chooses
 */
record Settings(
    @Nullable Cells chosenCells,
    long windowNanos,
    @Nullable Double chosenJitter,
    Duration deadline) {
  static final Settings DEFAULT = new Settings(null, 1_000, null, Duration.ofSeconds(10));

  private static final double FLICKERING_JITTER = 1.0 / 16;
  private static final Duration LONGEST = Duration.ofDays(1);

  /** What the base cells are made of. */
  enum Cells {
    FLICKERING,
    HARDWARE,
    PLAIN
  }

  Cells cells() {
    return chosenCells == null ? Cells.FLICKERING : chosenCells;
  }

  double jitter() {
    if (chosenJitter != null) {
      return chosenJitter;
    }
    return cells() == Cells.FLICKERING ? FLICKERING_JITTER : 0;
  }

  Settings on(Cells cells) {
    return new Settings(cells, windowNanos, chosenJitter, deadline);
  }

  /** For measuring speed: nothing slows the threads that the user did not ask for. */
  Settings undisturbed() {
    return new Settings(
        chosenCells == null ? Cells.HARDWARE : chosenCells,
        windowNanos,
        chosenJitter == null ? 0 : chosenJitter,
        deadline);
  }

  Settings window(Duration window) {
    return new Settings(Cells.FLICKERING, nanos(window, "A write window"), chosenJitter, deadline);
  }

  Settings jitter(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new MisuseException("Jitter is a probability from 0 to 1, not " + probability + ".");
    }
    return new Settings(chosenCells, windowNanos, probability, deadline);
  }

  Settings deadline(Duration limit) {
    positiveNanos(limit, "A deadline");
    return new Settings(chosenCells, windowNanos, chosenJitter, limit);
  }

  static long nanos(Duration time, String what) {
    if (time.isNegative() || time.compareTo(LONGEST) > 0) {
      throw new MisuseException(what + " must be between zero and a day, not " + time + ".");
    }
    return time.toNanos();
  }

  static long positiveNanos(Duration time, String what) {
    if (time.isNegative() || time.isZero()) {
      throw new MisuseException(what + " must be longer than zero.");
    }
    return nanos(time, what);
  }
}
