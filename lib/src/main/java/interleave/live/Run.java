package interleave.live;

import interleave.check.Judgement;
import interleave.history.Call;
import interleave.history.History;
import interleave.internal.Conditions;
import interleave.internal.Names;
import interleave.internal.Plan;
import interleave.internal.model.Words;
import interleave.memory.MisuseException;
import interleave.memory.Strength;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One long run on one instance: its history, and what the calls cost. The history is judged when a
 * verdict is first asked for, in the words of {@link Rounds}.
 */
public final class Run {
  private final Plan plan;
  private final Judge judge;
  private final History history;
  private final Map<String, Distribution> steps = new TreeMap<>();
  private final Distribution overtaking;
  private final Map<Strength, Integer> cells;
  private final @Nullable String deadlock;
  private final long nanos;
  private final String note;
  private final Pauses pauses;
  private Judge.@Nullable Ruling ruling;

  Run(
      Plan plan,
      Judge judge,
      List<List<Log.Entry>> threads,
      Map<Strength, Integer> cells,
      @Nullable String deadlock,
      long nanos,
      String note,
      Pauses pauses) {
    this.pauses = pauses;
    this.plan = plan;
    this.judge = judge;
    this.cells = cells;
    this.deadlock = deadlock;
    this.nanos = nanos;
    this.note = note;
    List<Log.Entry> entries = threads.stream().flatMap(List::stream).toList();
    List<Call> calls = entries.stream().map(Log.Entry::call).toList();
    history = History.of(Names.threads(threads.size()), calls);
    overtaking = Overtaking.in(threads);
    plan.threads().stream()
        .flatMap(List::stream)
        .forEach(op -> steps.computeIfAbsent(op.method(), method -> stepsOf(method, entries)));
    Stream.concat(Stream.of(this, history, overtaking), steps.values().stream())
        .forEach(result -> Conditions.attach(result, pauses.sentence()));
  }

  private static Distribution stepsOf(String method, List<Log.Entry> entries) {
    return new Distribution(
        entries.stream()
            .filter(entry -> !entry.call().pending() && entry.call().op().method().equals(method))
            .mapToLong(Log.Entry::steps));
  }

  /** The construction's name. */
  public String name() {
    return plan.name();
  }

  /** The calls that the threads repeated. */
  public String script() {
    return plan.script();
  }

  /** Every call that was made. */
  public History history() {
    return history;
  }

  /** The pauses that the threads were made to take, as a phrase for a chart's title. */
  public String pauses() {
    return pauses.phrase();
  }

  /** How long the threads ran. */
  public long millis() {
    return nanos / 1_000_000;
  }

  /** Calls per second, slowed by recording and jitter: see {@link Experiment#throughput}. */
  public double callsPerSecond() {
    return history.calls().size() * 1e9 / nanos;
  }

  /** The accesses to base cells per call that returned, by method. */
  public Map<String, Distribution> steps() {
    return Collections.unmodifiableMap(steps);
  }

  /** The accesses to base cells per call of one method. */
  public Distribution steps(String method) {
    Distribution found = steps.get(method);
    if (found == null) {
      throw new MisuseException(
          "This run has no calls of %s, only of %s."
              .formatted(method, Names.and(List.copyOf(steps.keySet()))));
    }
    return found;
  }

  /** How many base cells of each strength the construction made. */
  public Map<Strength, Integer> cells() {
    return cells;
  }

  /** How the reads went, if this is a register with a single writer. */
  public Optional<Anomalies> anomalies() {
    Object initial = plan.spec().initial() instanceof Optional<?> value ? value.orElse(null) : 0;
    return Judge.hasOneWriter(plan)
        ? Optional.of(Conditions.attach(Anomalies.in(history.calls(), initial), pauses.sentence()))
        : Optional.empty();
  }

  /**
   * For each {@code lock()} that marked a doorway: how many calls began after that mark and entered
   * before it. Always 0 for a first-come-first-served lock. It has no calls if there is no mark.
   */
  public Distribution overtaking() {
    return overtaking;
  }

  /** The verdict on this one history. */
  public String verdict() {
    return ruling().verdict();
  }

  /** The check behind the verdict: of the weakest condition that fails, if any does. */
  public Judgement judgement() {
    return Conditions.attach(ruling().judgement(), pauses.sentence());
  }

  /** The result in words. */
  public String sentence() {
    return "%s in %s.%s %s"
        .formatted(
            Words.count(history.calls().size(), "call"),
            Words.time(nanos),
            note,
            ruling().sentence());
  }

  /**
   * Returns this run if its verdict is {@code verdict} or better.
   *
   * @throws AssertionError otherwise, with the sentence
   */
  public Run expectAtLeast(String verdict) {
    judge.expectAtLeast(verdict, ruling());
    return this;
  }

  private synchronized Judge.Ruling ruling() {
    if (ruling == null) {
      ruling = judge.rule(history, deadlock);
    }
    return ruling;
  }

  @Override
  public String toString() {
    return "%s, %s: %s\n%s".formatted(name(), script(), sentence(), pauses.sentence());
  }
}
