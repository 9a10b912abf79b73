package interleave.view;

import interleave.history.Call;
import interleave.history.History;
import interleave.history.Thrown;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What reaches into one window: its calls and the critical sections between them, as bars. */
final class Excerpt {
  /** A thread has held {@code depth} locks since {@code last} returned. */
  private record Holding(Call last, int depth) {}

  /** By start. */
  final List<Bar> bars = new ArrayList<>();

  /** The index in the witness of each call that has one. */
  final Map<Call, Integer> ranks = new HashMap<>();

  private final History history;
  private final Set<Call> culprits;

  Excerpt(Timeline timeline, Window window) {
    history = timeline.history();
    culprits = Set.copyOf(timeline.culprits());
    // Sorted, so that an object keeps its tint when calls are filtered out.
    List<String> objects = history.objects().stream().sorted().toList();
    boolean locks = false;
    for (Call call : history.calls()) {
      locks |= depthChange(call) > 0;
      if (window.touches(call.start(), call.end())) {
        String label = objects.size() > 1 ? call.object() + "." + call.label() : call.label();
        int tint = objects.indexOf(call.object());
        bars.add(
            new Bar(
                call.thread(),
                call.start(),
                call.end(),
                label,
                call,
                tint,
                culprits.contains(call)));
      }
    }
    if (locks) {
      bars.addAll(criticalSections(window));
      bars.sort(Comparator.comparingLong(Bar::from));
    }
    for (int rank = 0; rank < timeline.witness().size(); rank++) {
      Call call = timeline.witness().get(rank);
      if (window.touches(call.start(), call.end())) {
        ranks.put(call, rank);
      }
    }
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
    return switch (call.op().method().toLowerCase(Locale.ROOT)) {
      case "lock", "readlock", "writelock" -> call.result() instanceof Thrown ? 0 : 1;
      case "unlock", "readunlock", "writeunlock" -> -1;
      default -> 0;
    };
  }
}
