package interleave.live;

import interleave.history.Call;
import interleave.history.Op;
import interleave.internal.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Runs a script round after round, each on a fresh instance. The same workers play every round.
 * Between batches of rounds, thread A judges the last batch and builds the next.
 */
final class RoundRunner {
  private static final int LARGEST_BATCH = 512;
  private static final long BATCH_NANOS = 20_000_000;
  private static final int STAGGER_SCALES = 8;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Round(LiveMemory memory, Plan.Subject subject, AtomicLong clock, Log[] logs) {}

  private final Plan plan;
  private final Settings settings;
  private final Map<Integer, Long> pauses;
  private final int rounds;
  private final boolean untilFailure;
  private final Tally tally;
  private final Crew crew;

  // Thread A writes these while the others wait at the barrier.
  private List<Round> batch = List.of();
  private long batchBegan;

  /**
   * The first round of the batch that is not played. A sets it before the barrier of that round.
   */
  private volatile int cutoff;

  private volatile int judged;

  RoundRunner(
      Plan plan, Settings settings, Map<Integer, Long> pauses, int rounds, boolean untilFailure) {
    this.plan = plan;
    this.settings = settings;
    this.pauses = pauses;
    this.rounds = rounds;
    this.untilFailure = untilFailure;
    tally = new Tally(plan, new Judge(plan, settings.deadline()));
    crew = new Crew(0, plan.threads().size(), settings, this::work);
  }

  Rounds run() {
    long nanos =
        crew.run(
            Words.count(rounds, "round") + " of " + plan.name(),
            settings.deadline().toNanos(),
            Crew.GRACE_NANOS,
            () -> (double) judged / rounds);
    return new Rounds(plan, tally, judged == rounds || foundFailure() ? 0 : rounds, nanos);
  }

  private void work(Worker me) {
    long pause = pauses.getOrDefault(me.id, 0L);
    while (true) {
      if (me.id == 0) {
        judgeBatch();
        buildBatch(me);
      }
      crew.barrier().rest(me);
      List<Round> current = batch;
      if (current.isEmpty()) {
        return;
      }
      for (int i = 0; i < current.size(); i++) {
        if (me.id == 0 && me.isTimeUp() && judged + i > 0) {
          cutoff = i;
        }
        Log log = new Log(plan);
        crew.barrier().await(me);
        if (i >= cutoff) {
          break;
        }
        play(me, current.get(i), log, pause);
      }
      crew.barrier().await(me);
    }
  }

  private void play(Worker me, Round round, Log log, long pause) {
    me.memory = round.memory();
    me.rest(pause);
    stagger();
    try {
      for (Op op : plan.threads().get(me.id)) {
        log.perform(me, round.subject(), op, round.clock());
      }
    } catch (Unwind unwind) {
      unwind.rethrowIfCancelled();
    }
    me.memory = null;
    me.call = null;
    round.logs()[me.id] = log;
    round.memory().waits().finished(me.id);
  }

  /** Delays the start by anything from nothing to microseconds, so that rounds differ. */
  private static void stagger() {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    for (int spins = random.nextInt(1 << random.nextInt(STAGGER_SCALES)); spins > 0; spins--) {
      Thread.onSpinWait();
    }
  }

  private void judgeBatch() {
    int count = judged;
    for (Round round : batch.subList(0, cutoff)) {
      if (foundFailure()) {
        break;
      }
      List<Call> calls = new ArrayList<>();
      for (Log log : round.logs()) {
        for (Log.Entry entry : log.entries()) {
          calls.add(entry.call());
        }
      }
      Waits waits = round.memory().waits();
      tally.add(calls, waits.isDeadlocked() ? waits.deadlock() : null);
      count++;
    }
    judged = count;
  }

  /** Batches grow while they are quick, so large constructions are held only a few at a time. */
  private void buildBatch(Worker me) {
    long now = System.nanoTime();
    int size = batch.size();
    size = size == 0 ? 1 : now - batchBegan < BATCH_NANOS ? 2 * size : (size + 1) / 2;
    size = Math.min(Math.min(size, LARGEST_BATCH), rounds - judged);
    if (foundFailure() || (me.isTimeUp() && judged > 0)) {
      size = 0;
    }
    batchBegan = now;
    int threads = plan.threads().size();
    List<Round> next = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      LiveMemory memory = new LiveMemory(threads, settings);
      next.add(new Round(memory, memory.build(plan), new AtomicLong(), new Log[threads]));
    }
    batch = next;
    cutoff = size;
  }

  private boolean foundFailure() {
    return untilFailure && tally.firstFailure().isPresent();
  }
}
