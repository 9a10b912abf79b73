package interleave.internal;

import java.util.function.Supplier;

/**
 * The progress bar of one long job. Silent until a front end installs a display. Use it from the
 * thread that the user called on: a kernel shows output only for the cell that is running.
 */
public final class Meter implements AutoCloseable {
  private static final long QUIET_NANOS = 700_000_000L;
  private static final long PERIOD_NANOS = 200_000_000L;
  private static volatile Supplier<Display> displays = () -> (label, fraction) -> {};

  /** One bar on a screen. */
  public interface Display {
    /** Draws or redraws the bar; {@code fraction} is from 0 to 1. */
    void show(String label, double fraction);

    /** Removes the bar. Called only if it was shown. */
    default void clear() {}
  }

  private final Display display = displays.get();
  private long due = System.nanoTime() + QUIET_NANOS;
  private boolean shown;

  /** Sets where bars are drawn from now on. */
  public static void install(Supplier<Display> newDisplays) {
    displays = newDisplays;
  }

  /** Reports progress. Cheap: short jobs draw nothing and long ones five times a second. */
  public void update(double fraction, Supplier<String> label) {
    long now = System.nanoTime();
    if (now - due >= 0) {
      due = now + PERIOD_NANOS;
      shown = true;
      display.show(label.get(), Math.max(0, Math.min(1, fraction)));
    }
  }

  @Override
  public void close() {
    if (shown) {
      display.clear();
    }
  }
}
