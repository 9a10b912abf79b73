package interleave.check;

import interleave.internal.Meter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The time, steps and memory that searches may use. It also shows progress and obeys interrupts.
 */
final class Budget implements AutoCloseable {
  private static final long STEPS_BETWEEN_LOOKS = 4096;
  private static final Duration LONGEST = Duration.ofDays(365);

  /**
   * Collect garbage when the heap is this full, and give up if the second share is still in use.
   */
  private static final double COLLECT_AT = 0.8;

  private static final double GIVE_UP_AT = 0.6;

  private final long began = System.nanoTime();
  private final Duration limit;
  private final long maxSteps;
  private long steps;
  private long nextLook;
  private @Nullable Meter meter;

  /** A search had to stop. The message is a sentence that says why. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent(String why) {
      super(why, null, false, false);
    }

    static Spent memory() {
      return new Spent("The search needs more memory than this JVM has left.");
    }
  }

  Budget(Duration limit) {
    this(limit, Long.MAX_VALUE);
  }

  Budget(Duration limit, long maxSteps) {
    this.limit = limit.compareTo(LONGEST) > 0 ? LONGEST : limit;
    this.maxSteps = maxSteps;
  }

  /** The time that is left. */
  Duration left() {
    return limit.minusNanos(System.nanoTime() - began);
  }

  long steps() {
    return steps;
  }

  /** Counts work done, and throws {@link Spent} if it was too much. */
  void spend(int work) {
    steps += work;
    if (steps >= nextLook) {
      look();
      nextLook = steps + STEPS_BETWEEN_LOOKS;
    }
  }

  private void look() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The check was interrupted.");
    }
    long elapsed = System.nanoTime() - began;
    if (elapsed >= limit.toNanos() || steps > maxSteps) {
      String seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
      throw new Spent(
          "The search reached its limit of "
              + seconds
              + " s before it found a legal order or ruled out all of them.");
    }
    if (steps < STEPS_BETWEEN_LOOKS) {
      return;
    }
    if (heapInUse() > COLLECT_AT) {
      System.gc();
      if (heapInUse() > GIVE_UP_AT) {
        throw Spent.memory();
      }
    }
    if (meter == null) {
      meter = new Meter();
    }
    meter.update(
        (double) elapsed / limit.toNanos(),
        () -> String.format(Locale.ROOT, "Searching for a legal order: %,d steps", steps));
  }

  private static double heapInUse() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }

  @Override
  public void close() {
    if (meter != null) {
      meter.close();
    }
  }
}
