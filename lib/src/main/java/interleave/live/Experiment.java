package interleave.live;

import interleave.internal.Adviser;
import interleave.internal.Plan;
import interleave.internal.model.Words;
import interleave.memory.MisuseException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A scenario on real threads, from {@code scenario.live()}. Immutable: each option returns a
 * changed copy. Unless told otherwise, safe and regular cells flicker for a microsecond at each
 * write.
 *
 * <p>A call's exception is its result, and is judged. The run itself fails with {@link
 * MisuseException} if the code breaks a rule of the model, with {@link ExperimentException} if a
 * lock throws, a thread meets an Error or a call outlasts the deadline, and with {@link
 * java.util.concurrent.CancellationException} if the caller is interrupted.
 */
public final class Experiment {
  private static final long MAX_RECORDED_CALLS = 2_000_000;

  private final Plan plan;
  private final Settings settings;
  private final Map<Integer, Long> pauses;
  private final Adviser adviser;

  private Experiment(Plan plan, Settings settings, Map<Integer, Long> pauses, Adviser adviser) {
    this.adviser = adviser;
    this.plan = plan;
    this.settings = settings;
    this.pauses = pauses;
  }

  /**
   * For {@code Scenario.live()}, which is the way to get one.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc allows it on a method.
  public static Experiment of(Plan plan, Adviser adviser) {
    Crew.checkSize(plan.threads().size());
    return new Experiment(plan, Settings.DEFAULT, Map.of(), adviser);
  }

  /** Safe and regular cells flicker for this long at each write. */
  public Experiment window(Duration window) {
    return with(settings.window(window));
  }

  /** Every cell is a volatile field, and so atomic whatever strength it declares. */
  public Experiment hardware() {
    return with(settings.on(Settings.Cells.HARDWARE));
  }

  /** Every read-write cell is an ordinary field, with no more order than the processor gives. */
  public Experiment plain() {
    return with(settings.on(Settings.Cells.PLAIN));
  }

  /**
   * Before each call, and each access to a cell, field or array, a thread pauses or yields with
   * this probability, so that races show even on one core. The default is 1/16 on flickering cells,
   * and otherwise 0.
   */
  public Experiment jitter(double probability) {
    return with(settings.jitter(probability));
  }

  /** This thread pauses between one pass through its calls and the next, or before each round. */
  public Experiment pace(int thread, Duration pause) {
    int threads = plan.threads().size();
    if (thread < 0 || thread >= threads) {
      throw new MisuseException(
          "There is no thread %d to pace: the ids are 0 to %d.".formatted(thread, threads - 1));
    }
    Map<Integer, Long> more = new HashMap<>(pauses);
    more.put(thread, Settings.nanos(pause, "A pause"));
    return new Experiment(plan, settings, Map.copyOf(more), adviser);
  }

  /**
   * A run stops after this long, by default 10 seconds, and reports what it has done. A run for a
   * given time may overrun it by this much. A longer one also extends the search for a verdict.
   */
  public Experiment deadline(Duration deadline) {
    return with(settings.deadline(deadline));
  }

  /**
   * The pauses that a run will make, as a phrase for a chart's title: "no pauses", or "pauses
   * before 1 in 16 steps". {@link #throughput} leaves out those that were not asked for.
   */
  public String pauses() {
    LiveMemory spare = new LiveMemory(plan.threads().size(), settings);
    if (plan.binding().declared() == null && plan.kind() != Plan.Kind.PROGRAM) {
      var unused = plan.factory().apply(spare);
    }
    return Pauses.of(plan, settings, pauses, spare.cells()).phrase();
  }

  /** Plays the script {@code rounds} times, each on a fresh instance, and judges every round. */
  public Rounds run(int rounds) {
    return rounds(rounds, false);
  }

  /** The same, but stops at the first round that falls short of the best verdict. */
  public Rounds runUntilFailure(int maxRounds) {
    return rounds(maxRounds, true);
  }

  private Rounds rounds(int most, boolean untilFailure) {
    plan.requireSpec();
    return new RoundRunner(stage(settings), positive(most, "round"), untilFailure).run();
  }

  /**
   * Each thread goes through its calls {@code times} times, all on one instance.
   *
   * <p>Queues, snapshots and registers of at least 1,000 values are given 1, 2, 3 and so on in
   * place of the script's values, unless some thread's script repeats a value or writes 0. That
   * lets the fast checks apply. A register starts again at 0 when its range runs out.
   *
   * <p>A thread that gets far ahead is held back, and at most 2,000,000 calls are recorded.
   */
  public Run repeat(int times) {
    long calls = positive(times, "repetition") * LongRunner.calls(plan);
    if (calls > MAX_RECORDED_CALLS) {
      throw new MisuseException(
          "That would record %s, and a run holds at most %s. Repeat fewer times, or use throughput(Duration), which records nothing."
              .formatted(Words.count(calls, "call"), Words.number(MAX_RECORDED_CALLS)));
    }
    return recorded(stage -> LongRunner.counted(stage, times));
  }

  /** Like {@link #repeat}, each thread at its own speed, for this long or for 500,000 calls. */
  public Run repeatFor(Duration time) {
    long nanos = Settings.positiveNanos(time, "A run");
    return recorded(stage -> LongRunner.timed(stage, nanos));
  }

  /**
   * Calls per second, of all threads together, with nothing recorded or judged. Cells do not
   * flicker and there is no jitter unless asked for. {@code lock()} and {@code unlock()} are a call
   * each. It first warms up for a quarter of the time.
   *
   * <p>A class given as {@code X.class} is called by reflection, which adds some nanoseconds to
   * each call. One of your own is copied anew for each run, so give the JIT half a second or more.
   * Its spin loops give way when threads outnumber cores, so a spin lock does better there than it
   * would in a program of your own. Each access to a cell is checked and counted, so for a class on
   * {@code Memory} compare only how the figures change with the number of threads.
   */
  public double throughput(Duration time) {
    long nanos = Settings.positiveNanos(time, "A run");
    return Throughput.of(repeating(settings.undisturbed()), nanos);
  }

  /** A run that shows its object to be bounded is made again, to be judged as such. */
  private Run recorded(Function<Stage, Run> runner) {
    Stage stage = repeating(settings);
    Run run = runner.apply(stage);
    Plan bounded = Capacity.learn(plan, run.history(), adviser);
    return bounded == null ? run : runner.apply(stage.with(bounded));
  }

  private Stage stage(Settings chosen) {
    return new Stage(plan, chosen, pauses, adviser);
  }

  private Stage repeating(Settings chosen) {
    if (plan.kind() == Plan.Kind.PROGRAM) {
      throw new MisuseException(
          "A program has no calls to repeat on one object. Use run(rounds), which starts it anew each time.");
    }
    return stage(chosen);
  }

  private Experiment with(Settings changed) {
    return new Experiment(plan, changed, pauses, adviser);
  }

  private static int positive(int count, String noun) {
    if (count < 1) {
      throw new MisuseException("A run needs at least 1 " + noun + ", not " + count + ".");
    }
    return count;
  }

  @Override
  public String toString() {
    return "%s with the calls %s, ready for run(rounds), repeat(times) or throughput(time)"
        .formatted(plan.name(), plan.script());
  }
}
