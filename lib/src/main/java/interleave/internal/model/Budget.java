package interleave.internal.model;

import java.time.Duration;
import java.util.Locale;

/** The limits of one job, and what its worker tells the thread that supervises it. */
public final class Budget {
  /** A limit was reached; the message names it. Ends a search with "undecided". */
  public static final class Spent extends Error {
    private static final long serialVersionUID = 1;

    public Spent(String limit) {
      super(limit, null, false, false);
    }

    public String limit() {
      return String.valueOf(getMessage());
    }
  }

  public static final String MEMORY = "its memory limit";

  public final long maxStates;
  private final Duration time;
  private final long started = System.nanoTime();
  private final long maxBytes = (long) (Runtime.getRuntime().maxMemory() * 0.7);
  private int checks;
  private volatile long states;
  private volatile boolean cancelled;

  public Budget(long maxStates, Duration time) {
    this.maxStates = maxStates;
    this.time = time;
  }

  /** Reports a search's size, and throws {@link Spent} if a limit is reached. */
  public void check(long statesNow, long bytes) {
    states = statesNow;
    checkMemory(bytes);
  }

  public void checkMemory(long bytes) {
    if (bytes > maxBytes) {
      throw new Spent(MEMORY);
    }
    check();
  }

  public void check() {
    checkCancelled();
    checkTime(Duration.ZERO);
    if (++checks % 64 == 0 && heapAbove(0.9)) {
      // Sizes are estimates, and the notebook's other data share the heap. Garbage must not count.
      System.gc();
      if (heapAbove(0.8)) {
        throw new Spent(MEMORY);
      }
    }
  }

  /** Throws if the time limit is more than {@code grace} in the past. */
  public void checkTime(Duration grace) {
    if (elapsed().minus(grace).compareTo(time) > 0) {
      throw new Spent(String.format(Locale.ROOT, "its time limit of %.1f s", seconds(time)));
    }
  }

  private static boolean heapAbove(double share) {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() > share * runtime.maxMemory();
  }

  public void checkCancelled() {
    if (cancelled) {
      throw new Spent("an interrupt");
    }
  }

  public void cancel() {
    cancelled = true;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  public long states() {
    return states;
  }

  /** The share used of whichever limit is nearer. */
  public double used() {
    return Math.max((double) states / maxStates, seconds(elapsed()) / seconds(time));
  }

  private static double seconds(Duration duration) {
    return duration.toMillis() / 1000.0;
  }
}
