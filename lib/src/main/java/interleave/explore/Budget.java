package interleave.explore;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The limits of one job, and what its worker tells the thread that supervises it. */
final class Budget {
  /** A limit was reached; the message names it. Ends a search with "undecided". */
  static final class Spent extends Error {
    private static final long serialVersionUID = 1;

    Spent(String limit) {
      super(limit, null, false, false);
    }

    String limit() {
      return String.valueOf(getMessage());
    }
  }

  static final String MEMORY = "its memory limit";

  final long maxStates;
  private final Duration time;
  private final long started = System.nanoTime();
  private final long maxBytes = (long) (Runtime.getRuntime().maxMemory() * 0.7);
  private int checks;
  private volatile long states;
  private volatile boolean cancelled;
  private volatile @Nullable Supplier<String> running;

  Budget(long maxStates, Duration time) {
    this.maxStates = maxStates;
    this.time = time;
  }

  /** Reports a search's size, and throws {@link Spent} if a limit is reached. */
  void check(long statesNow, long bytes) {
    states = statesNow;
    if (bytes > maxBytes) {
      throw new Spent(MEMORY);
    }
    check();
  }

  void check() {
    checkCancelled();
    if (elapsed().compareTo(time) > 0) {
      throw new Spent(String.format(Locale.ROOT, "its time limit of %.1f s", seconds(time)));
    }
    if (++checks % 64 == 0 && heapAbove(0.9)) {
      // Sizes are estimates, and the notebook's other data share the heap. Garbage must not count.
      System.gc();
      if (heapAbove(0.8)) {
        throw new Spent(MEMORY);
      }
    }
  }

  private static boolean heapAbove(double share) {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() > share * runtime.maxMemory();
  }

  void checkCancelled() {
    if (cancelled) {
      throw new Spent("an interrupt");
    }
  }

  void cancel() {
    cancelled = true;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  long states() {
    return states;
  }

  /** The share used of whichever limit is nearer. */
  double used() {
    return Math.max((double) states / maxStates, seconds(elapsed()) / seconds(time));
  }

  private static double seconds(Duration duration) {
    return duration.toMillis() / 1000.0;
  }

  /** The worker is about to run the construction's code, which {@code who} names. */
  void enter(Supplier<String> who) {
    running = who;
  }

  void leave() {
    running = null;
  }

  @Nullable Supplier<String> running() {
    return running;
  }
}
