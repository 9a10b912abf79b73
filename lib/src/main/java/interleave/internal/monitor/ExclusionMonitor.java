package interleave.internal.monitor;

import interleave.history.Call;
import interleave.history.History;
import interleave.internal.Names;
import interleave.internal.model.Event;
import interleave.internal.model.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts, for each thread, the calls of lock() that have returned less those of unlock() begun. */
public record ExclusionMonitor(int room, int threads) implements Monitor<List<Integer>> {
  @Override
  public List<Integer> initial() {
    return Collections.nCopies(threads, 0);
  }

  @Override
  public @Nullable List<Integer> next(List<Integer> before, Event event) {
    List<Integer> holds = after(before, event);
    return threads - Collections.frequency(holds, 0) > room ? null : holds;
  }

  private static List<Integer> after(List<Integer> before, Event event) {
    int mine = before.get(event.thread());
    List<Integer> holds = new ArrayList<>(before);
    if (event.calls("unlock") && event.starts()) {
      holds.set(event.thread(), Math.max(0, mine - 1));
    } else if (event.returns() && Event.acquires(event.op(), event.result())) {
      holds.set(event.thread(), mine + 1);
    }
    return holds;
  }

  @Override
  public String summary(Event last) {
    return entered(last) + (room == 1 ? "another thread was" : room + " others were") + " in it.";
  }

  @Override
  public Finding explain(History history, List<Event> events) {
    Event last = Event.last(events);
    List<Integer> holds = initial();
    for (Event event : events) {
      holds = after(holds, event);
    }
    List<Call> inside = new ArrayList<>();
    for (Call call : history.calls()) {
      if (holds.get(call.thread()) > 0
          && !call.pending()
          && Event.acquires(call.op(), call.result())) {
        inside.removeIf(earlier -> earlier.thread() == call.thread());
        inside.add(call);
      }
    }
    int others = inside.stream().mapToInt(c -> 1 << c.thread()).sum() & ~(1 << last.thread());
    return new Finding(
        entered(last) + Words.threads(others) + (room == 1 ? " was" : " were") + " in it.", inside);
  }

  private String entered(Event last) {
    return (room == 1 ? "No mutual exclusion. " : "More than " + room + " inside. ")
        + Names.thread(last.thread())
        + " entered the critical section while ";
  }
}
