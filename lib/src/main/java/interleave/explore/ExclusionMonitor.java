package interleave.explore;

import interleave.history.Call;
import interleave.history.History;
import interleave.internal.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the threads between the return of lock() and the start of unlock(), a bit each. */
record ExclusionMonitor(int room) implements Monitor<Integer> {
  @Override
  public Integer initial() {
    return 0;
  }

  @Override
  public @Nullable Integer next(Integer inside, Event event) {
    int me = 1 << event.thread();
    int now = event.calls("lock") && event.returns() ? inside | me : inside & ~me;
    return Integer.bitCount(now) > room ? null : now;
  }

  @Override
  public String summary(Event last) {
    return entered(last) + (room == 1 ? "another thread was" : room + " others were") + " in it.";
  }

  @Override
  public Finding explain(History history, List<Event> events) {
    Event last = Event.last(events);
    List<Call> inside = new ArrayList<>();
    for (Call call : history.calls()) {
      inside.removeIf(earlier -> earlier.thread() == call.thread());
      if (call.op().method().equals("lock") && !call.pending()) {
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
