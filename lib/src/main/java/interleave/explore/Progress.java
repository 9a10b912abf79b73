package interleave.explore;

import interleave.internal.Plan;
import interleave.internal.explain.ProgressAnalysis;
import interleave.internal.explain.Result;
import interleave.internal.model.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Which progress condition a scenario meets, and what its calls cost at worst.
 *
 * <p>Blocking, obstruction-free and lock-free are decided over every schedule. So is wait-free,
 * with the threads repeating their scripts for ever, if that has few enough states. Where stamps or
 * data grow without end, the verdict rests on evidence, and the sentence says so. Where the
 * evidence is mixed, or a call throws, it is {@code undecided}.
 */
public final class Progress {
  private final String name;
  private final String script;
  private final Result result;
  private final @Nullable Trace counterexample;
  private final boolean survivesHalt;
  private final Map<String, OptionalInt> worstSteps;

  Progress(Plan plan, ProgressAnalysis.Findings findings) {
    name = plan.name();
    script = plan.script();
    result = findings.result();
    counterexample = result.counterexample() == null ? null : new Trace(result.counterexample());
    survivesHalt = findings.survivesHalt();
    worstSteps = Collections.unmodifiableMap(new LinkedHashMap<>(findings.worstSteps()));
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
   * The strongest of {@code wait-free}, {@code lock-free} and {@code obstruction-free} that is met,
   * else {@code blocking}; or {@code undecided}.
   */
  public String verdict() {
    return result.verdict();
  }

  /** The verdict and its reason, in words. */
  public String sentence() {
    return result.sentence();
  }

  /** Whether it was shown that the others finish when any one thread halts at any step. */
  public boolean survivesHalt() {
    return survivesHalt;
  }

  /**
   * By method, the most reads and writes of base cells that one call makes in any schedule of the
   * script; empty if there is no bound. The map is empty if the search was cut short.
   */
  public Map<String, OptionalInt> worstSteps() {
    return worstSteps;
  }

  /** A run that refutes the next stronger condition. */
  public Optional<Trace> counterexample() {
    return Optional.ofNullable(counterexample);
  }

  /** Returns this if the verdict is as expected, and else throws with the counterexample. */
  public Progress expect(String verdict) {
    Words.expect(verdict, verdict(), this);
    return this;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    text.append("%s on %s: %s\n%s".formatted(name, script, verdict(), sentence()));
    worstSteps.forEach(
        (method, steps) ->
            text.append("\nWorst case of ")
                .append(method)
                .append(": ")
                .append(steps.isPresent() ? Words.count(steps.getAsInt(), "step") : "no bound"));
    counterexample().ifPresent(trace -> text.append('\n').append(trace.listing()));
    return text.toString();
  }
}
