package interleave.internal.monitor;

import interleave.history.History;
import interleave.internal.Plan;
import interleave.internal.model.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps the whole history, and asks a user's predicate about it when every call has returned. */
public record HistoryMonitor(String name, Predicate<History> test, Plan plan)
    implements Monitor<List<Event>> {
  @Override
  public List<Event> initial() {
    return List.of();
  }

  @Override
  public @Nullable List<Event> next(List<Event> before, Event event) {
    List<Event> events = new ArrayList<>(before);
    events.add(event);
    boolean complete =
        events.stream().filter(Event::returns).count()
            == plan.threads().stream().mapToInt(List::size).sum();
    return complete && !test.test(Event.history(plan, events)) ? null : events;
  }

  @Override
  public boolean judgesResults() {
    return true;
  }

  @Override
  public String summary(Event last) {
    return "This history breaks the rule \"" + name + "\".";
  }

  @Override
  public Finding explain(History history, List<Event> events) {
    return new Finding(summary(Event.last(events)), List.of());
  }
}
