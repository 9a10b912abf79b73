package interleave.internal.monitor;

import interleave.check.Consistency;
import interleave.check.Judgement;
import interleave.check.Spec;
import interleave.history.History;
import interleave.internal.model.Event;
import interleave.internal.model.Words;
import java.util.List;

/** A monitor for a consistency condition. The checker confirms each violation, and words it. */
public abstract class ConsistencyMonitor<S> implements Monitor<S> {
  private final Consistency condition;
  private final Spec<?> spec;

  public ConsistencyMonitor(Consistency condition, Spec<?> spec) {
    this.condition = condition;
    this.spec = spec;
  }

  @Override
  public final boolean judgesResults() {
    return true;
  }

  @Override
  public final String summary(Event last) {
    return "Not %s. Nothing in this run can explain %s."
        .formatted(Words.adjective(condition), last.describe());
  }

  @Override
  public final Finding explain(History history, List<Event> events) {
    Judgement judgement = condition.check(history, spec);
    if (judgement.holds()) {
      throw new IllegalStateException(
          "The explorer and the checker disagree, so there is no verdict. Is the specification a"
              + " pure function of immutable states? The history:\n"
              + history);
    }
    return judgement.decided()
        ? new Finding(judgement.sentence(), judgement.culprits())
        : Monitor.super.explain(history, events);
  }
}
