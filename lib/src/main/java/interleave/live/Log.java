package interleave.live;

import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Plan;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Makes one thread's calls and keeps them. Others read it only after the thread has finished. */
final class Log {
  private static final int LONGEST_CRITICAL_SECTION_NANOS = 400;

  /**
   * A call and what it took.
   *
   * @param doorway calls with this start or a later one began after this call's doorway
   */
  record Entry(Call call, long steps, long doorway) {}

  private final Plan plan;
  private final List<Entry> entries = new ArrayList<>();

  Log(Plan plan) {
    this.plan = plan;
  }

  List<Entry> entries() {
    return entries;
  }

  /** Makes a call between two ticks of the clock. It stays pending if the thread is unwound. */
  void perform(Worker me, Plan.Subject subject, Op op, AtomicLong clock) {
    me.jitter();
    me.call = op;
    me.clock = clock;
    me.doorway = Worker.NO_DOORWAY;
    long steps = me.steps;
    Object result = null;
    long end = Call.PENDING;
    long start = clock.getAndIncrement();
    try {
      result = answer(subject, op);
      end = clock.getAndIncrement();
    } finally {
      Call call = new Call(me.id, plan.object(), op, result, start, end);
      entries.add(new Entry(call, me.steps - steps, me.doorway));
    }
    me.call = null;
    me.checkCancelled();
    if (plan.kind() == Plan.Kind.LOCK && op.method().equals("lock")) {
      // An empty critical section would hide most failures of mutual exclusion.
      me.linger(ThreadLocalRandom.current().nextInt(LONGEST_CRITICAL_SECTION_NANOS));
    }
  }

  private @Nullable Object answer(Plan.Subject subject, Op op) {
    try {
      return subject.perform(op);
    } catch (Exception e) {
      if (e instanceof MisuseException || plan.kind() == Plan.Kind.LOCK) {
        throw e;
      }
      return Thrown.of(e);
    }
  }
}
