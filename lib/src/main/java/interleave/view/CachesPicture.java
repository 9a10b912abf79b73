package interleave.view;

import interleave.Misses;
import interleave.internal.Names;
import interleave.internal.coherence.Opening;
import interleave.internal.model.Words;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Each thread's cache above the bus, and beneath them the run's steps with the misses marked. */
final class CachesPicture {
  private static final int MOST_THREADS = 6;
  private static final int LONGEST_VALUE = 14;
  private static final double LINES_TOP = 46;
  private static final double ROW = 34;
  private static final double PITCH = 32;
  private static final int STEPS_IN_A_ROW = 20;

  private final String title;
  private final Opening run;
  private final double left;
  private final double column;
  private final double bus;

  CachesPicture(Misses misses) {
    title = "The caches in " + misses.title();
    run = misses.count().opening();
    if (run.threads() > MOST_THREADS) {
      throw new MisuseException(
          "A picture of the caches has room for %d threads, not %d."
              .formatted(MOST_THREADS, run.threads()));
    }
    left = 14 + Math.max(50, run.lines().stream().mapToDouble(Sketch::measure).max().orElse(0));
    double widest = run.steps().stream().mapToDouble(s -> Sketch.measure(value(s))).max().orElse(0);
    column = Math.max(168, widest + 66);
    bus = LINES_TOP + ROW * run.lines().size() + 38;
  }

  Storyboard draw() {
    Legend legend =
        new Legend()
            .box("wash heavy amber", "M, modified: the only copy")
            .box("wash blue", "S, shared: may be read")
            .box("line dashed muted", "I, invalid")
            .disc("solid red", "a miss")
            .disc("hollow muted", "a hit");
    List<Storyboard.Still> stills =
        IntStream.rangeClosed(0, run.steps().size()).mapToObj(this::at).toList();
    return new Storyboard(title, legend, stills, stills.size() - 1, -1);
  }

  private Storyboard.Still at(int time) {
    Sketch sketch = new Sketch();
    StringJoiner state = new StringJoiner("\n");
    List<Integer> inside = time == 0 ? List.of() : run.steps().get(time - 1).inside();
    for (int thread = 0; thread < run.threads(); thread++) {
      double x = left + thread * column;
      sketch.box("panel", x, 2, column - 10, LINES_TOP + ROW * run.lines().size());
      sketch.badge("solid", thread, x + 22, 23);
      boolean holds = inside.contains(thread);
      sketch.text(holds ? "bold green" : "muted", x + 43, 23, holds ? "has the lock" : "cache");
      sketch.line("rule heavy", middle(thread), bus - 36, middle(thread), bus);
    }
    sketch.line("muted heavy", left, bus, left + run.threads() * column - 10, bus);
    sketch.text("end muted", left - 10, bus, "bus");
    for (int line = 0; line < run.lines().size(); line++) {
      state.add(line(sketch, time, line));
    }
    if (time > 0) {
      traffic(sketch, run.steps().get(time - 1));
    }
    strip(sketch, time);
    String position =
        time == 0
            ? "Before the first of " + Words.count(run.steps().size(), "step")
            : "Step %d of %d".formatted(time, run.steps().size());
    return new Storyboard.Still(sketch, position, caption(time), state.toString());
  }

  /** Draws a line as each cache has it, and returns that in words. */
  private String line(Sketch sketch, int time, int line) {
    Opening.Step last = null;
    for (Opening.Step step : run.steps().subList(0, time)) {
      last = step.line() == line ? step : last;
    }
    double y = LINES_TOP + ROW * line;
    sketch.text("end code", left - 10, y + 14, run.lines().get(line));
    Opening.Step first =
        run.steps().stream().filter(s -> s.line() == line).findFirst().orElseThrow();
    if (last == null && first.before().contains("M")) {
      return run.lines().get(line) + " is not in use yet."; // A thread makes it, in its own cache.
    }
    List<String> copies = new ArrayList<>();
    for (int thread = 0; thread < run.threads(); thread++) {
      char state = last == null ? 'I' : last.after().charAt(thread);
      double x = left + thread * column + 8;
      String look =
          state == 'M' ? "wash heavy amber" : state == 'S' ? "wash blue" : "line dashed muted";
      sketch.box(look, x, y, column - 26, ROW - 6);
      sketch.text(state == 'I' ? "muted" : "bold", x + 8, y + 14, String.valueOf(state));
      if (last != null && state != 'I') {
        sketch.text("code", x + 32, y + 14, value(last));
      }
      copies.add(state + " in " + Names.thread(thread));
    }
    return run.lines().get(line) + " is " + Names.and(copies) + ".";
  }

  /** A miss goes down to the bus, and up to each cache that has to give something up. */
  private void traffic(Sketch sketch, Opening.Step step) {
    double x = middle(step.thread());
    if (!step.miss()) {
      sketch.text("bold green", x + 10, bus - 18, step.line() < 0 ? "" : "hit");
      return;
    }
    sketch.arrow("heavy red", x, bus - 36, x, bus - 1);
    sketch.text("bold red", x + 10, bus - 18, "miss");
    for (int other : losers(step)) {
      sketch.arrow("heavy red", x, bus, middle(other), bus, middle(other), bus - 35);
      String change = step.before().charAt(other) + " → " + step.after().charAt(other);
      sketch.text("red", middle(other) + 10, bus - 18, change);
    }
  }

  private void strip(Sketch sketch, int time) {
    sketch.text("end muted", left - 10, bus + 36, "steps");
    for (int i = 0; i < run.steps().size(); i++) {
      Opening.Step step = run.steps().get(i);
      int row = i / STEPS_IN_A_ROW;
      double x = left + 14 + PITCH * (i % STEPS_IN_A_ROW);
      double y = bus + 36 + PITCH * row;
      boolean filled = i < time && step.miss();
      sketch.disc(i >= time ? "hollow rule" : filled ? "solid red" : "hollow muted", x, y, 12);
      String look = filled ? "paper bold" : i < time ? "bold" : "muted";
      sketch.text("mid " + look, x, y, Names.thread(step.thread()));
    }
  }

  private String caption(int time) {
    if (time == 0) {
      return "No cache has any of these lines yet.";
    }
    Opening.Step step = run.steps().get(time - 1);
    long misses = run.steps().stream().limit(time).filter(Opening.Step::miss).count();
    return "%s %s. %s%d %s in %s.%s"
        .formatted(
            Names.thread(step.thread()),
            step.deed(),
            cost(step),
            misses,
            misses == 1 ? "miss" : "misses",
            Words.count(time, "step"),
            time == run.steps().size() && !run.complete() ? " The run goes on from here." : "");
  }

  private String cost(Opening.Step step) {
    if (!step.miss()) {
      return step.line() < 0 ? "" : "That is a hit. ";
    }
    List<Integer> losers = losers(step);
    String whose = Names.and(losers.stream().map(other -> Names.thread(other) + "'s").toList());
    if (losers.isEmpty()) {
      return "That is a miss. ";
    } else if (!step.writes()) {
      return "That is a miss, and " + whose + " copy is now shared. ";
    }
    return "That is a miss, and invalidates "
        + whose
        + (losers.size() == 1 ? " copy. " : " copies. ");
  }

  /** The other threads whose copies the step changes. */
  private List<Integer> losers(Opening.Step step) {
    return IntStream.range(0, step.before().length())
        .filter(t -> t != step.thread() && step.before().charAt(t) != step.after().charAt(t))
        .boxed()
        .toList();
  }

  private double middle(int thread) {
    return left + thread * column + (column - 10) / 2;
  }

  private static String value(Opening.Step step) {
    return Sketch.clip(step.value(), LONGEST_VALUE);
  }
}
