package interleave.live;

import interleave.history.Op;
import interleave.internal.Plan;
import interleave.internal.model.Words;
import interleave.memory.Strength;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Runs a script round after round, each on a fresh instance. The same workers play every round.
 * Between batches of rounds, thread A judges the last batch and builds the next. Copies of the
 * user's classes have one set of statics, so their batches are of one round.
 */
final class RoundRunner {
  private static final int LARGEST_BATCH = 512;
  private static final long BATCH_NANOS = 20_000_000;
  private static final int STAGGER_SCALES = 8;

  private final Stage stage;
  private final Plan plan;
  private final int rounds;
  private final boolean untilFailure;
  private final Tally tally;
  private final Watchdog watchdog;
  private final Crew crew;

  // Thread A writes these while the others wait at the barrier.
  private List<Round> batch = List.of();
  private long batchBegan;

  /**
   * The first round of the batch that is not played. A sets it before the barrier of that round.
   */
  private volatile int cutoff;

  private volatile int judged;
  private volatile Map<Strength, Integer> cells = Map.of();

  RoundRunner(Stage stage, int rounds, boolean untilFailure) {
    this.stage = stage;
    this.rounds = rounds;
    this.untilFailure = untilFailure;
    plan = stage.plan;
    tally = new Tally(plan, stage.judge);
    watchdog = new Watchdog(stage, 1, true);
    crew = new Crew(stage, this::work);
  }

  Rounds run() {
    long nanos =
        crew.run(
            Words.count(rounds, "round") + " of " + plan.name(),
            stage.settings.deadline().toNanos(),
            Crew.GRACE_NANOS,
            () -> (double) judged / rounds,
            watchdog);
    String note = watchdog.note();
    if (!note.isEmpty()) {
      cutoff = batch.indexOf(watchdog.current()) + 1;
      judgeBatch();
    } else if (judged < rounds && !foundFailure()) {
      note = " The deadline came before all " + Words.number(rounds) + " were played.";
    }
    return new Rounds(plan, tally, note, nanos, stage.pauses(cells));
  }

  private void work(Worker me) {
    while (true) {
      if (me.id == 0) {
        judgeBatch();
        buildBatch(me);
      }
      if (stage.runsCopies()) {
        crew.barrier().await(me);
      } else {
        crew.barrier().rest(me);
      }
      List<Round> current = batch;
      if (current.isEmpty()) {
        return;
      }
      for (int i = 0; i < current.size(); i++) {
        if (me.id == 0 && me.isTimeUp() && judged + i > 0) {
          cutoff = i;
        }
        Round round = current.get(i);
        Log log = round.log(me, plan);
        round.enter(me, crew.barrier());
        crew.barrier().await(me);
        if (i >= cutoff) {
          me.memory = null;
          break;
        }
        play(me, round, log);
      }
      crew.barrier().await(me);
    }
  }

  private void play(Worker me, Round round, Log log) {
    if (me.id == 0) {
      watchdog.watch(round);
    }
    try {
      me.rest(stage.pause(me));
      stagger();
      for (Op op : plan.threads().get(me.id)) {
        log.perform(me, op);
      }
    } catch (Unwind unwind) {
      unwind.rethrowIfCancelled();
    }
    round.leave(me);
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
      tally.add(round.calls(), round.trouble());
      count++;
    }
    judged = count;
  }

  /** Batches grow while they are quick, so large constructions are held only a few at a time. */
  private void buildBatch(Worker me) {
    long now = System.nanoTime();
    int size = batch.size();
    size = size == 0 ? 1 : now - batchBegan < BATCH_NANOS ? 2 * size : (size + 1) / 2;
    size = Math.min(Math.min(size, stage.runsCopies() ? 1 : LARGEST_BATCH), rounds - judged);
    if (foundFailure() || (me.isTimeUp() && judged > 0)) {
      size = 0;
    }
    batchBegan = now;
    List<Round> next = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      next.add(stage.build(crew.cast()));
    }
    batch = next;
    next.stream().findFirst().ifPresent(round -> cells = round.memory.cells());
    cutoff = size;
  }

  private boolean foundFailure() {
    return untilFailure && tally.firstFailure().isPresent();
  }
}
