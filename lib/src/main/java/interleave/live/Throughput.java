package interleave.live;

import interleave.history.Op;
import interleave.internal.Plan;
import interleave.memory.MisuseException;
import interleave.queues.EmptyException;
import interleave.queues.FullException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;

/** Has the threads repeat their calls on one instance, and only counts them. */
final class Throughput {
  private final Plan plan;
  private final Map<Integer, Long> pauses;
  private final LiveMemory memory;
  private final Plan.Subject subject;
  private final LongAdder calls = new LongAdder();
  private final Crew crew;
  private volatile boolean deadlockedEarly;

  private Throughput(Plan plan, Settings settings, Map<Integer, Long> pauses) {
    this.plan = plan;
    this.pauses = pauses;
    crew = new Crew(0, plan.threads().size(), settings, this::work);
    memory = new LiveMemory(plan.threads().size(), settings);
    subject = memory.build(plan);
  }

  /** Calls per second, measured after a quarter as long again for the compiler to warm up. */
  static double of(Plan plan, Settings settings, Map<Integer, Long> pauses, long nanos) {
    long grace = settings.deadline().toNanos();
    new Throughput(plan, settings, pauses).measure(nanos / 4 + 1, grace);
    return new Throughput(plan, settings, pauses).measure(nanos, grace);
  }

  private double measure(long nanos, long graceNanos) {
    long took = crew.run("The run of " + plan.name(), nanos, graceNanos, () -> 0);
    if (deadlockedEarly) {
      throw new ExperimentException(
          plan.name() + " has no throughput to measure. " + memory.waits().deadlock(), null);
    }
    return calls.sum() * 1e9 / took;
  }

  private void work(Worker me) {
    List<Op> script = plan.threads().get(me.id);
    long pause = pauses.getOrDefault(me.id, 0L);
    long count = 0;
    me.memory = memory;
    try {
      do {
        for (Op op : script) {
          me.checkCancelled();
          me.call = op;
          perform(op);
          count++;
        }
        me.rest(pause);
      } while (!me.isTimeUp() && !script.isEmpty());
    } catch (Unwind unwind) {
      unwind.rethrowIfCancelled();
      // Once time is up, a thread may be left waiting only because the others have gone.
      if (!me.isTimeUp()) {
        deadlockedEarly = true;
      }
    }
    memory.waits().finished(me.id);
    calls.add(count);
  }

  /** Nothing judges this run, so an exception ends it unless it may be a proper answer. */
  private void perform(Op op) {
    try {
      subject.perform(op);
    } catch (Exception e) {
      boolean answer =
          e instanceof EmptyException
              || e instanceof FullException
              || (plan.kind() == Plan.Kind.OBJECT && !(e instanceof MisuseException));
      if (!answer) {
        throw e;
      }
    }
  }
}
