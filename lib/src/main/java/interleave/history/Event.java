package interleave.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The invocation of a call, or its response. */
record Event(Call call, boolean invocation) {
  /** The events of these calls, in order. */
  static List<Event> of(List<Call> calls) {
    List<Event> events = new ArrayList<>(2 * calls.size());
    for (Call call : calls) {
      events.add(new Event(call, true));
      if (!call.pending()) {
        events.add(new Event(call, false));
      }
    }
    events.sort(Comparator.comparingLong(Event::place));
    return events;
  }

  long place() {
    return invocation ? call.start() : call.end();
  }
}
