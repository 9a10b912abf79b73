package interleave.view;

import interleave.history.Call;
import interleave.history.History;
import interleave.history.Thrown;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the calls in a window, and the critical sections between them, into bars. */
final class Bars {
  /** A thread has held {@code depth} locks since {@code last} returned. */
  private record Holding(Call last, int depth) {}

  private final History history;
  private final Set<Call> culprits;
  private final Map<String, Integer> objects = new LinkedHashMap<>();
  private final boolean locks;

  Bars(History history, List<Call> culprits) {
    this.history = history;
    this.culprits = Set.copyOf(culprits);
    boolean anyLock = false;
    for (Call call : history.calls()) {
      if (!objects.containsKey(call.object())) {
        objects.put(call.object(), objects.size());
      }
      anyLock |= depthChange(call) > 0;
    }
    locks = anyLock;
  }

  /** The bars that reach into the window, by start. */
  List<Bar> in(Window window) {
    List<Bar> bars = new ArrayList<>();
    for (Call call : history.calls()) {
      if (window.touches(call.start(), call.end())) {
        int tint = objects.getOrDefault(call.object(), 0);
        boolean fault = culprits.contains(call);
        bars.add(new Bar(call.thread(), call.start(), call.end(), label(call), call, tint, fault));
      }
    }
    if (locks) {
      bars.addAll(criticalSections(window));
      bars.sort(Comparator.comparingLong(Bar::from));
    }
    return bars;
  }

  /** The call's label, which names the object if there are several. */
  String label(Call call) {
    return objects.size() > 1 ? call.object() + "." + call.label() : call.label();
  }

  private List<Bar> criticalSections(Window window) {
    List<Bar> sections = new ArrayList<>();
    List<Bar> blamed = new ArrayList<>();
    Map<Integer, Holding> holders = new HashMap<>();
    for (Call call : history.calls()) {
      Holding held = holders.remove(call.thread());
      if (held != null
          && held.last.precedes(call)
          && window.touches(held.last.end(), call.start())) {
        add(held.last, call.start(), sections, blamed);
      }
      int depth = (held == null ? 0 : held.depth) + depthChange(call);
      if (depth > 0 && !call.pending()) {
        holders.put(call.thread(), new Holding(call, depth));
      }
    }
    for (Holding held : holders.values()) {
      if (window.touches(held.last.end(), Call.PENDING)) {
        add(held.last, Call.PENDING, sections, blamed);
      }
    }
    // A lock call can be at fault for overtaking; its section is only if it is shared.
    sections.replaceAll(
        section ->
            blamed.contains(section)
                    && blamed.stream()
                        .anyMatch(other -> !other.equals(section) && other.overlaps(section))
                ? section.atFault()
                : section);
    return sections;
  }

  private void add(Call after, long until, List<Bar> sections, List<Bar> blamed) {
    String label = depthChange(after) > 0 ? "critical section" : "";
    Bar section = new Bar(after.thread(), after.end(), until, label, null, 0, false);
    sections.add(section);
    if (culprits.contains(after)) {
      blamed.add(section);
    }
  }

  private static int depthChange(Call call) {
    return switch (call.op().method()) {
      case "lock" -> call.result() instanceof Thrown ? 0 : 1;
      case "unlock" -> -1;
      default -> 0;
    };
  }
}
