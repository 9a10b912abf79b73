package interleave.live;

import interleave.history.Op;
import interleave.internal.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;

/** Has the threads repeat their calls on one instance, and records them. */
final class LongRunner {
  /** A run for a time ends early when it has recorded this many calls. */
  static final int TIMED_CALLS = 500_000;

  private static final int UNLIMITED = Integer.MAX_VALUE;

  /** In a counted run, a thread this many passes ahead of another waits a little for it. */
  private static final int LEAD = 64;

  private static final long PATIENCE_NANOS = 5_000_000;

  private final Plan plan;
  private final Settings settings;
  private final Map<Integer, Long> pauses;
  private final int passes;
  private final Workload workload;
  private final LiveMemory memory;
  private final Plan.Subject subject;
  private final AtomicLong clock = new AtomicLong();
  private final AtomicIntegerArray reached;
  private final Log[] logs;
  private final Crew crew;
  private volatile boolean stoppedEarly;

  private LongRunner(Plan plan, Settings settings, Map<Integer, Long> pauses, int passes) {
    this.plan = plan;
    this.settings = settings;
    this.pauses = pauses;
    this.passes = passes;
    int threads = plan.threads().size();
    crew = new Crew(0, threads, settings, this::work);
    workload = new Workload(plan);
    memory = new LiveMemory(threads, settings);
    subject = memory.build(plan);
    reached = new AtomicIntegerArray(threads);
    logs = new Log[threads];
  }

  static Run counted(Plan plan, Settings settings, Map<Integer, Long> pauses, int passes) {
    LongRunner runner = new LongRunner(plan, settings, pauses, passes);
    long nanos = runner.run(settings.deadline().toNanos(), Crew.GRACE_NANOS, passes * calls(plan));
    return runner.result(nanos, runner.stoppedEarly ? " The deadline cut the run short." : "");
  }

  static Run timed(Plan plan, Settings settings, Map<Integer, Long> pauses, long time) {
    LongRunner runner = new LongRunner(plan, settings, pauses, UNLIMITED);
    long nanos = runner.run(time, settings.deadline().toNanos(), TIMED_CALLS);
    return runner.result(nanos, runner.isFull() ? " The run ended when its history was full." : "");
  }

  /** The calls in one pass of all threads. */
  static long calls(Plan plan) {
    return plan.threads().stream().mapToLong(List::size).sum();
  }

  private long run(long nanos, long graceNanos, long calls) {
    return crew.run(
        "The run of " + plan.name(), nanos, graceNanos, () -> clock.get() / 2.0 / calls);
  }

  private Run result(long nanos, String note) {
    Waits waits = memory.waits();
    return new Run(
        plan,
        new Judge(plan, settings.deadline()),
        Arrays.stream(logs).map(Log::entries).toList(),
        memory.cells(),
        waits.isDeadlocked() ? waits.deadlock() : null,
        nanos,
        note);
  }

  private void work(Worker me) {
    List<Op> script = plan.threads().get(me.id);
    Workload.Source source = workload.new Source(me.id);
    Log log = new Log(plan);
    logs[me.id] = log;
    long pause = pauses.getOrDefault(me.id, 0L);
    me.memory = memory;
    try {
      for (int pass = 0; pass < passes && !script.isEmpty(); pass++) {
        if (pass > 0 && (me.isTimeUp() || isFull())) {
          stoppedEarly = true;
          break;
        }
        if (pass % LEAD == 0 && passes != UNLIMITED && pauses.isEmpty()) {
          keepAbreast(me, pass);
        }
        for (Op op : script) {
          log.perform(me, subject, source.instead(op), clock);
        }
        me.rest(pause);
      }
    } catch (Unwind unwind) {
      unwind.rethrowIfCancelled();
    }
    reached.set(me.id, UNLIMITED);
    memory.waits().finished(me.id);
  }

  private boolean isFull() {
    return passes == UNLIMITED && clock.get() >= 2L * TIMED_CALLS;
  }

  /**
   * Without this, a thread could make all its calls within one time slice and meet nobody. The wait
   * is bounded, since the thread behind may be waiting for this one.
   */
  private void keepAbreast(Worker me, int pass) {
    reached.set(me.id, pass);
    long end = System.nanoTime() + PATIENCE_NANOS;
    for (int other = 0; other < reached.length(); other++) {
      for (int failures = 0;
          reached.get(other) < pass - LEAD && end - System.nanoTime() > 0;
          failures++) {
        me.checkCancelled();
        me.backoff.pause(failures);
      }
    }
  }
}
