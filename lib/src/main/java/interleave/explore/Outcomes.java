package interleave.explore;

import interleave.internal.Plan;
import interleave.internal.explain.Endings;
import interleave.internal.model.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Every way in which a scenario can end. An outcome is what the calls return or, if they return
 * nothing, what the variables hold at the end. A crash and a deadlock are outcomes too.
 */
public final class Outcomes {
  private final String title;
  private final Map<String, Trace> runs = new LinkedHashMap<>();
  private final Endings endings;

  Outcomes(Plan plan, Endings endings) {
    title = Words.title(plan);
    this.endings = endings;
    endings.runs().forEach((outcome, story) -> runs.put(outcome, new Trace(story)));
  }

  /** The construction and its script. */
  public String title() {
    return title;
  }

  /** The outcomes in alphabetical order, each with a shortest run that has it. */
  public Map<String, Trace> runs() {
    return Collections.unmodifiableMap(runs);
  }

  /** Whether every schedule was tried, so that there is no other outcome. */
  public boolean complete() {
    return endings.limit() == null;
  }

  /** How many there are, and whether those are all. */
  public String sentence() {
    String count = Words.count(runs.size(), "outcome");
    return complete()
        ? "Every schedule was tried (%s), with %s."
            .formatted(Words.count(endings.states(), "state"), count)
        : "%s so far. There may be more: the search reached %s.".formatted(count, endings.limit());
  }

  /** What a reader should know about how the code was run. */
  public List<String> notes() {
    return List.copyOf(endings.notes());
  }

  @Override
  public String toString() {
    int width = runs.keySet().stream().mapToInt(String::length).max().orElse(1);
    StringBuilder text = new StringBuilder(title + "\n" + sentence());
    runs.forEach(
        (outcome, run) ->
            text.append(("\n%-" + width + "s  %s").formatted(outcome, run.schedule())));
    notes().forEach(note -> text.append('\n').append(note));
    return text.toString();
  }
}
