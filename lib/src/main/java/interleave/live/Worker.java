package interleave.live;

import interleave.history.Op;
import interleave.internal.Names;
import interleave.internal.Numbered;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One of an experiment's threads. Only the thread itself writes its plain fields. */
final class Worker extends Thread implements Numbered {
  static final long NO_DOORWAY = -1;

  private static final int LONGEST_JITTER_NANOS = 1_000;
  private static final long SHORTEST_SLEEP_NANOS = 200_000;
  private static final long REST_SLICE_NANOS = 5_000_000;

  final int id;
  final Backoff backoff;

  /** The only memory whose cells this thread may use now. */
  @Nullable LiveMemory memory;

  /** The counter that orders the recorded events, if the run is recorded. */
  @Nullable AtomicLong clock;

  /** The call in progress, for error messages. */
  @Nullable Op call;

  /** The cell last accessed, for error messages. */
  String lastCell = "";

  /** Accesses to cells so far. */
  long steps;

  /** How often this thread has changed a cell or a local. */
  long changes;

  /** The clock when the current call passed its doorway. */
  long doorway = NO_DOORWAY;

  private final Consumer<Worker> job;
  private final double jitter;
  private volatile boolean cancelled;
  private volatile boolean timeUp;

  Worker(int id, Backoff backoff, double jitter, Consumer<Worker> job) {
    super(Names.thread(id));
    this.id = id;
    this.backoff = backoff;
    this.jitter = jitter;
    this.job = job;
    setDaemon(true);
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public void run() {
    job.accept(this);
  }

  /** Asks the thread to finish what it is doing and return. */
  void callTime() {
    timeUp = true;
  }

  boolean isTimeUp() {
    return timeUp;
  }

  /** Makes the thread abandon what it is doing at its next access, wait or blocking call. */
  void cancel() {
    cancelled = true;
    interrupt();
  }

  void checkCancelled() {
    if (cancelled) {
      throw Unwind.cancelled();
    }
  }

  /** Comes before every access to a cell. */
  void step(String cell) {
    checkCancelled();
    steps++;
    lastCell = cell;
    jitter();
  }

  /** Now and then, lets the other threads get ahead. */
  void jitter() {
    if (jitter > 0 && ThreadLocalRandom.current().nextDouble() < jitter) {
      if (backoff.sharesCore()) {
        backoff.stepAside();
      } else {
        hold(ThreadLocalRandom.current().nextInt(LONGEST_JITTER_NANOS));
      }
    }
  }

  /** Stays a while in a state that others should get to see: mid-write, or holding a lock. */
  void linger(long nanos) {
    hold(nanos);
    if (backoff.sharesCore()) {
      jitter();
    }
  }

  /** Pauses between calls, but not beyond the end of the run. */
  void rest(long nanos) {
    for (long left = nanos; left > 0 && !timeUp; left -= REST_SLICE_NANOS) {
      hold(Math.min(left, REST_SLICE_NANOS));
    }
  }

  /** Does nothing for this long. It spins through times too short for the system's timers. */
  private void hold(long nanos) {
    if (nanos == 0) {
      return;
    }
    long end = System.nanoTime() + nanos;
    for (long left = nanos; left > 0; left = end - System.nanoTime()) {
      checkCancelled();
      if (left > SHORTEST_SLEEP_NANOS) {
        LockSupport.parkNanos(left - SHORTEST_SLEEP_NANOS / 2);
      } else {
        Thread.onSpinWait();
      }
    }
  }
}
