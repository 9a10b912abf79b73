package interleave.internal.model;

import interleave.internal.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts a scenario's calls into few words, however many threads and calls there are. */
public final class Scripts {
  private static final int SHORT = 100;
  private static final int FEW_THREADS = 8;
  private static final int CALLS_SHOWN = 12;
  private static final int THREADS_SHOWN = 5;

  private Scripts() {}

  /** The script itself, unless it is long or has a crowd of threads. */
  public static String brief(String script) {
    List<String> threads = List.of(script.split("\\|", -1));
    if (script.length() <= SHORT && threads.size() <= FEW_THREADS) {
      return script;
    }
    Map<String, List<String>> alike = new LinkedHashMap<>();
    for (int id = 0; id < threads.size(); id++) {
      if (!threads.get(id).equals("-")) {
        alike.computeIfAbsent(threads.get(id), calls -> new ArrayList<>()).add(Names.thread(id));
      }
    }
    List<String> parts = new ArrayList<>();
    alike.forEach(
        (calls, names) ->
            parts.add(
                (names.size() == threads.size() && names.size() > 1 ? "each" : Names.and(names))
                    + ": "
                    + start(calls)));
    String shown = String.join("; ", parts.subList(0, Math.min(THREADS_SHOWN, parts.size())));
    return "%s%s (%s)"
        .formatted(
            shown,
            parts.size() > THREADS_SHOWN ? "; …" : "",
            Words.count(threads.size(), "thread"));
  }

  private static String start(String calls) {
    List<String> each = List.of(calls.split("(?<!,) ", -1));
    return each.size() <= CALLS_SHOWN
        ? calls
        : String.join(" ", each.subList(0, CALLS_SHOWN)) + " … (" + each.size() + " in all)";
  }
}
