package interleave.internal.monitor;

import interleave.check.Consistency;
import interleave.check.Judgement;
import interleave.history.Call;
import interleave.history.History;
import interleave.internal.Names;
import interleave.internal.Plan;
import interleave.internal.model.Budget;
import interleave.internal.model.Event;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sequential or quiescent consistency. Neither minds which of two overlapping calls came first, so
 * the state is each thread's calls, split where the object was quiescent if that matters.
 */
public final class OrderMonitor extends ConsistencyMonitor<OrderMonitor.State> {
  /** {@code spells} has, for each busy spell and each thread, the latest event of each call. */
  public record State(List<List<List<Event>>> spells) {}

  private final Consistency condition;
  private final Plan plan;
  private final List<List<Event>> idle;

  public OrderMonitor(Consistency condition, Plan plan) {
    super(condition, plan.spec());
    this.condition = condition;
    this.plan = plan;
    idle = Collections.nCopies(plan.threads().size(), List.of());
  }

  @Override
  public State initial() {
    return new State(List.of(idle));
  }

  @Override
  public @Nullable State next(State state, Event event) {
    List<List<List<Event>>> spells = new ArrayList<>(state.spells);
    List<List<Event>> spell = new ArrayList<>(spells.remove(spells.size() - 1));
    List<Event> mine = new ArrayList<>(spell.get(event.thread()));
    if (!event.starts()) {
      mine.remove(mine.size() - 1);
    }
    mine.add(
        new Event(
            event.thread(), event.op(), true, false, false, event.returns(), event.result(), null));
    spell.set(event.thread(), mine);
    spells.add(spell);
    boolean quiescent = spell.stream().flatMap(List::stream).allMatch(Event::returns);
    // Calls that are yet to come may explain a spell that has not ended.
    if (event.returns() && (quiescent || condition == Consistency.SEQUENTIAL) && !holds(spells)) {
      return null;
    }
    if (quiescent && condition == Consistency.QUIESCENT) {
      spells.add(idle);
    }
    return new State(spells);
  }

  /** Checks a history with these spells. In each, one call lasts while the others come and go. */
  private boolean holds(List<List<List<Event>>> spells) {
    List<Call> calls = new ArrayList<>();
    long time = 0;
    for (List<List<Event>> spell : spells) {
      long end = time + 2 * spell.stream().mapToLong(List::size).sum() + spell.size();
      long first = time;
      time += spell.size();
      for (List<Event> own : spell) {
        for (int i = 0; i < own.size(); i++) {
          Event call = own.get(i);
          long start = i == 0 ? first + call.thread() : time++;
          long finish =
              !call.returns() ? Call.PENDING : i == own.size() - 1 ? end + call.thread() : time++;
          calls.add(
              new Call(call.thread(), plan.object(), call.op(), call.result(), start, finish));
        }
      }
      time = end + spell.size();
    }
    Judgement judgement =
        condition.check(History.of(Names.threads(idle.size()), calls), plan.spec());
    if (!judgement.decided()) {
      throw new Budget.Spent("a history that the checker could not decide");
    }
    return judgement.holds();
  }
}
