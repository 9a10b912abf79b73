package interleave.internal.monitor;

import interleave.history.Call;
import interleave.history.History;
import interleave.internal.model.Event;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Watches a run for a safety property. Its state, which is immutable, sums up all that still
 * matters about the history, so that runs with different pasts and the same future merge.
 */
public interface Monitor<S> {
  S initial();

  /** The state after the event, or null if the event violates the property. */
  @Nullable S next(S state, Event event);

  /** Whether it must also see the steps in the middle of calls. */
  default boolean seesEveryStep() {
    return false;
  }

  /**
   * Whether the calls that are open in this state may all wait for ever, by their specification.
   */
  default boolean mayWait(S state) {
    return false;
  }

  /** Whether {@link #next} never gives null. */
  default boolean neverObjects() {
    return false;
  }

  /** Whether it knows what to make of a call that throws. */
  default boolean judgesResults() {
    return false;
  }

  /** What went wrong, in words that are true of every run that this event makes fail. */
  String summary(Event last);

  /** What went wrong in this run, which its last event made fail. */
  default Finding explain(History history, List<Event> events) {
    Event last = Event.last(events);
    return new Finding(summary(last), List.of(lastCall(history, last.thread())));
  }

  static Call lastCall(History history, int thread) {
    return history.calls().stream().filter(c -> c.thread() == thread).reduce((a, b) -> b).get();
  }
}
