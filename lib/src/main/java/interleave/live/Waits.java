package interleave.live;

import interleave.internal.Names;
import interleave.internal.copies.Footprint;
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
 * none and failed. If every thread has finished or is idle in the current epoch, deadlock is
 * suspected. But an attempt may also count in a variable, or look at a clock. So from then on each
 * thread compares its attempt's {@link Footprint} from one try to the next. If all are idle with
 * those unchanged too, nothing can change again, and each attempt will fail as before.
 */
final class Waits {
  private static final long FINISHED = -1;

  /** One would do. More allow for a condition that picks its cells at random. */
  private static final int IDLE_ATTEMPTS = 8;

  private final AtomicLong epoch = new AtomicLong(1);

  /** Twice the epoch in which a thread was idle, plus one if its footprint was unchanged. */
  private final AtomicLongArray idleIn;

  private final @Nullable String[] stuckOn;
  private volatile long suspicions;
  private volatile boolean over;
  private volatile @Nullable String deadlock;

  Waits(int threads) {
    idleIn = new AtomicLongArray(threads);
    stuckOn = new String[threads];
  }

  /** The thread will make no more calls. */
  void finished(int thread) {
    epoch.incrementAndGet();
    idleIn.set(thread, FINISHED);
  }

  boolean hasFinished(int thread) {
    return idleIn.get(thread) == FINISHED;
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
    Scrutiny scrutiny = new Scrutiny(attempt);
    try {
      while (true) {
        me.checkCancelled();
        long steps = me.steps;
        long changes = me.changes;
        Optional<T> result = attempt.get();
        // Checked first: a deadlocked thread's finally block may have released a lock.
        if (over) {
          throw Unwind.deadlocked();
        }
        if (result.isPresent()) {
          return result.get();
        }
        // An attempt that reads no cell waits for something else, such as the time.
        boolean idle = me.steps != steps && me.changes == changes && scrutiny.passes();
        long now = idle ? epoch.get() : epoch.incrementAndGet();
        idleAttempts = now == current ? Math.min(idleAttempts + 1, IDLE_ATTEMPTS) : 0;
        current = now;
        if (idleAttempts == IDLE_ATTEMPTS) {
          stuckOn[me.id] = me.lastCell;
          reportIdle(me.id, current, scrutiny.footprint != null);
        }
        if (!over && (idleAttempts == 0 || idleAttempts == IDLE_ATTEMPTS)) {
          me.pace.notePause();
          me.backoff.giveWay();
        }
      }
    } finally {
      epoch.incrementAndGet();
    }
  }

  /** Compares one wait's footprints. That is slow, so it starts only when deadlock is suspected. */
  private final class Scrutiny {
    @Nullable Footprint footprint;
    private final Object attempt;
    private final long suspicionsBefore = suspicions;
    private long respite;
    private long nextRespite = IDLE_ATTEMPTS;

    Scrutiny(Object attempt) {
      this.attempt = attempt;
    }

    /** False if the last attempt may have got somewhere, or nothing is there to compare with. */
    boolean passes() {
      if (suspicions == suspicionsBefore) {
        return true;
      } else if (respite > 0) {
        respite--;
        return false;
      }
      Footprint before = footprint;
      footprint = Footprint.of(attempt);
      if (footprint == null || (before != null && !footprint.isSameAs(before))) {
        footprint = null;
        respite = nextRespite;
        nextRespite *= 2;
      }
      return before != null && footprint != null;
    }
  }

  private void reportIdle(int thread, long current, boolean scrutinized) {
    idleIn.set(thread, 2 * current + (scrutinized ? 1 : 0));
    boolean certain = true;
    for (int other = 0; other < idleIn.length(); other++) {
      long state = idleIn.get(other);
      if (state != FINISHED && state / 2 != current) {
        return;
      }
      certain &= state == FINISHED || state % 2 == 1;
    }
    if (!certain) {
      suspicions = current;
    } else if (epoch.get() == current) {
      endInDeadlock();
    }
  }

  private synchronized void endInDeadlock() {
    List<String> waiting = new ArrayList<>();
    for (int thread = 0; !over && thread < stuckOn.length; thread++) {
      if (!hasFinished(thread)) {
        waiting.add(Names.thread(thread) + " waits on " + stuckOn[thread]);
      }
    }
    if (!over) {
      end("Deadlock. " + Names.and(waiting) + ", and no thread is left to change a cell.");
    }
  }

  /** Ends the round, with the story of its deadlock if it is in one. Only the first call counts. */
  synchronized void end(@Nullable String story) {
    if (!over) {
      deadlock = story;
      over = true;
    }
  }

  /** Whether the round has been ended, so that nothing that threads still do is part of it. */
  boolean isOver() {
    return over;
  }

  /** Who waits on what; null if the round has not ended in deadlock. */
  @Nullable String deadlock() {
    return deadlock;
  }
}
