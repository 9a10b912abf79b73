package interleave.live;

import interleave.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the waiting loops of one round, and detects deadlock without a clock, so that a thread that
 * is merely slow or descheduled is never taken for a deadlocked one.
 *
 * <p>The epoch advances when a thread begins or ends a long wait, changes something during one, or
 * finishes. A thread is idle in an epoch if whole attempts within that epoch read cells, changed
 * nothing and failed. If every thread has finished or is idle in the current epoch, no cell can
 * change again, and each attempt will fail as before.
 */
final class Waits {
  private static final long FINISHED = -1;

  /** One would do. More allow for a condition that picks its cells at random. */
  private static final int IDLE_ATTEMPTS = 8;

  private final AtomicLong epoch = new AtomicLong(1);
  private final AtomicLongArray idleIn;
  private final @Nullable String[] stuckOn;
  private volatile boolean deadlocked;

  Waits(int threads) {
    idleIn = new AtomicLongArray(threads);
    stuckOn = new String[threads];
  }

  /** The thread will make no more calls. */
  void finished(int thread) {
    epoch.incrementAndGet();
    idleIn.set(thread, FINISHED);
  }

  <T> T retry(Worker me, Supplier<Optional<T>> attempt) {
    for (int failures = 0; ; failures++) {
      me.checkCancelled();
      Optional<T> result = attempt.get();
      if (result.isPresent()) {
        return result.get();
      }
      if (me.backoff.isLong(failures)) {
        return waitLong(me, attempt);
      }
      Thread.onSpinWait();
    }
  }

  private <T> T waitLong(Worker me, Supplier<Optional<T>> attempt) {
    long current = epoch.incrementAndGet();
    int idleAttempts = 0;
    try {
      while (true) {
        me.checkCancelled();
        long steps = me.steps;
        long changes = me.changes;
        Optional<T> result = attempt.get();
        // Checked first: a deadlocked thread's finally block may have released a lock.
        if (deadlocked) {
          stuckOn[me.id] = me.lastCell;
          throw Unwind.deadlocked();
        }
        if (result.isPresent()) {
          return result.get();
        }
        // An attempt that reads no cell waits for something else, such as the time.
        boolean idle = me.steps != steps && me.changes == changes;
        long now = idle ? epoch.get() : epoch.incrementAndGet();
        idleAttempts = now == current ? Math.min(idleAttempts + 1, IDLE_ATTEMPTS) : 0;
        current = now;
        if (idleAttempts == IDLE_ATTEMPTS) {
          reportIdle(me.id, current);
        }
        if (!deadlocked && (idleAttempts == 0 || idleAttempts == IDLE_ATTEMPTS)) {
          me.backoff.giveWay();
        }
      }
    } finally {
      epoch.incrementAndGet();
    }
  }

  private void reportIdle(int thread, long current) {
    idleIn.set(thread, current);
    for (int other = 0; other < idleIn.length(); other++) {
      long state = idleIn.get(other);
      if (state != FINISHED && state != current) {
        return;
      }
    }
    if (epoch.get() == current) {
      deadlocked = true;
    }
  }

  boolean isDeadlocked() {
    return deadlocked;
  }

  /** Who waits on what. Call it after all threads have finished. */
  String deadlock() {
    List<String> waiting = new ArrayList<>();
    for (int thread = 0; thread < stuckOn.length; thread++) {
      if (stuckOn[thread] != null) {
        waiting.add(Names.thread(thread) + " waits on " + stuckOn[thread]);
      }
    }
    return "Deadlock. " + Names.and(waiting) + ", and no thread is left to change a cell.";
  }
}
