package interleave.explore;

import interleave.internal.Plan;
import interleave.internal.explain.Result;
import interleave.internal.model.Words;
import interleave.internal.search.Goal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The explorer's answer. It speaks of one scenario, and says nothing about other scripts. */
public final class Exploration {
  private final String name;
  private final String script;
  private final Result result;
  private final String title;
  private final @Nullable Trace counterexample;
  private final List<Race> races;
  private final int runs;
  private final long millis;

  Exploration(Plan plan, Result result, int runs, long millis) {
    this.name = plan.name();
    this.script = plan.script();
    this.result = result;
    title = Words.title(plan);
    counterexample = result.counterexample() == null ? null : new Trace(result.counterexample());
    races = result.races().stream().map(Race::new).toList();
    this.runs = runs;
    this.millis = millis;
  }

  /**
   * For the grader.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc allows it on a method.
  public Result result() {
    return result;
  }

  /** The construction's name. */
  public String name() {
    return name;
  }

  /** The threads' calls. */
  public String script() {
    return script;
  }

  /**
   * For a register, the strongest of {@code atomic}, {@code regular} and {@code safe} that every
   * schedule meets, else {@code broken}. For a lock, {@code no-exclusion}, {@code deadlock} or
   * {@code correct}, the first that applies. For other objects, {@code linearizable} or {@code
   * broken}. Any object whose calls can all get stuck is {@code deadlock}, and a lock that throws
   * is {@code broken}. A program is {@code correct}, {@code broken} or {@code deadlock}. For a
   * single {@link Property}, {@code holds} or {@code violated}. A search that was cut short is
   * {@code undecided}.
   */
  public String verdict() {
    return result.verdict();
  }

  /** Whether the verdict is the best there is: atomic, linearizable, correct or holds. */
  public boolean holds() {
    return result.holds();
  }

  /** Whether the verdict is other than {@code undecided}. */
  public boolean decided() {
    return !result.verdict().equals(Goal.UNDECIDED);
  }

  /** The verdict and its reason, in words. */
  public String sentence() {
    return result.sentence();
  }

  /** A run that refutes the weakest of the conditions that fail, and so all the stronger ones. */
  public Optional<Trace> counterexample() {
    return Optional.ofNullable(counterexample);
  }

  /**
   * The data races that the search met, one for each field, in alphabetical order. A search that
   * ends early, at a violation or a limit, may not have met all.
   */
  public List<Race> races() {
    return races;
  }

  /** The {@link #races()} but for the one that the counterexample shows, if it shows one. */
  public List<Race> otherRaces() {
    String shown = counterexample().map(Trace::sentence).orElse("");
    return races.stream().filter(race -> !race.sentence().equals(shown)).toList();
  }

  /** What a reader of the verdict should know about how the code was run. */
  public List<String> notes() {
    return List.copyOf(result.notes());
  }

  /** The states searched; for a random search, the steps taken. */
  public long states() {
    return result.states();
  }

  /**
   * The runs that a random search made, including the one that failed; else 0. If none failed, one
   * that ended at a limit does not count.
   */
  public int runs() {
    return runs;
  }

  /** How long it took. */
  public long millis() {
    return millis;
  }

  /** Returns this if the verdict is as expected, and else throws with the counterexample. */
  public Exploration expect(String verdict) {
    Words.expect(verdict, verdict(), this);
    return this;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(title + ": " + verdict() + "\n" + sentence());
    counterexample().ifPresent(trace -> text.append('\n').append(trace.listing()));
    otherRaces().forEach(race -> text.append('\n').append(race));
    notes().forEach(note -> text.append('\n').append(note));
    return text.toString();
  }
}
