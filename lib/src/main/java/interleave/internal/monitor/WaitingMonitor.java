package interleave.internal.monitor;

import interleave.internal.model.Event;
import java.util.Objects;
import java.util.Set;

/** Follows the specification only to know which calls may wait. It objects to nothing. */
public record WaitingMonitor(LinearizabilityMonitor<?> ways)
    implements Monitor<Set<LinearizabilityMonitor.Way>> {
  @Override
  public Set<LinearizabilityMonitor.Way> initial() {
    return ways.initial();
  }

  @Override
  public Set<LinearizabilityMonitor.Way> next(Set<LinearizabilityMonitor.Way> state, Event event) {
    return Objects.requireNonNullElse(ways.next(state, event), Set.of());
  }

  @Override
  public boolean mayWait(Set<LinearizabilityMonitor.Way> state) {
    return ways.mayWait(state);
  }

  @Override
  public boolean neverObjects() {
    return true;
  }

  @Override
  public String summary(Event last) {
    return ways.summary(last);
  }
}
