package interleave.live;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * A starting line. The JDK's barriers put waiters to sleep, and waking takes longer than a whole
 * round; this one keeps them awake, so that their calls overlap.
 */
final class Barrier {
  private final List<Worker> workers;
  private final AtomicInteger arrived = new AtomicInteger();
  private volatile int generation;

  Barrier(List<Worker> workers) {
    this.workers = workers;
  }

  /** Returns when all workers have arrived. */
  void await(Worker me) {
    await(me, false);
  }

  /** The same, when another worker is known to have a long job to do first. */
  void rest(Worker me) {
    await(me, true);
  }

  private void await(Worker me, boolean resting) {
    me.checkCancelled();
    int mine = generation;
    if (arrived.incrementAndGet() == workers.size()) {
      arrived.set(0);
      generation = mine + 1;
      for (Worker other : workers) {
        if (other.backoff.isNapping()) {
          LockSupport.unpark(other);
        }
      }
      return;
    }
    for (long failures = 0; generation == mine; failures++) {
      me.checkCancelled();
      if (resting) {
        me.backoff.nap();
      } else {
        me.backoff.pause(failures);
      }
    }
  }
}
