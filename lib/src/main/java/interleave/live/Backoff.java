package interleave.live;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * How one thread waits for another: it spins briefly, then yields its core.
 *
 * <p>On a machine busy with other programs, each yield gives one of them a whole time slice, which
 * would slow a run a thousandfold. So after two slow yields in a row the thread naps for a while
 * instead: schedulers let a thread that slept back in quickly.
 */
final class Backoff {
  private static final long SLOW_YIELD_NANOS = 500_000;
  private static final long BUSY_SPELL_NANOS = 150_000_000;
  private static final long NAP_NANOS = 20_000;
  private static final int NAP_ODDS = 8;
  private static final int PERSISTENCE = 16;

  private final boolean oversubscribed;
  private final int spins;
  private long lastSlowYield = System.nanoTime() - BUSY_SPELL_NANOS;
  private boolean busy;
  private boolean persisting;
  private volatile boolean napping;

  Backoff(int threads, int cores) {
    oversubscribed = threads > cores;
    spins = cores == 1 ? 0 : oversubscribed ? 32 : 256;
  }

  /** Whether the thread that this one waits for may need this one's core. */
  boolean sharesCore() {
    return oversubscribed || busy;
  }

  /** Whether a wait that has failed this often is past spinning. */
  boolean isLong(long failures) {
    if (failures == spins && !oversubscribed) {
      // Two threads that wake each other in turn never run at once. An occasional spin that
      // outlasts the other's waking gets them back in step.
      persisting = ThreadLocalRandom.current().nextInt(PERSISTENCE) == 0;
    }
    return failures >= (persisting ? PERSISTENCE * spins : spins);
  }

  void pause(long failures) {
    if (isLong(failures)) {
      giveWay();
    } else {
      Thread.onSpinWait();
    }
  }

  /** Gives way although there is work to do; less often when that means a costly nap. */
  void stepAside() {
    if (!busy || ThreadLocalRandom.current().nextInt(NAP_ODDS) == 0) {
      giveWay();
    }
  }

  void nap() {
    napping = true;
    LockSupport.parkNanos(NAP_NANOS);
    napping = false;
  }

  boolean isNapping() {
    return napping;
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the yield.
  void giveWay() {
    long before = System.nanoTime();
    busy &= before - lastSlowYield < BUSY_SPELL_NANOS;
    if (busy) {
      nap();
      return;
    }
    Thread.yield();
    long after = System.nanoTime();
    if (after - before > SLOW_YIELD_NANOS) {
      busy = before - lastSlowYield < after - before;
      lastSlowYield = after;
    }
  }
}
