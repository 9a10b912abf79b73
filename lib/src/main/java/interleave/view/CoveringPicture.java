package interleave.view;

import interleave.explore.Trace;
import interleave.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A lock's cells in a row, with each thread that is about to write one poised above it. */
final class CoveringPicture {
  private static final int MOST_CELLS = 12;
  private static final double CELLS_TOP = 76;
  private static final double CELL_HEIGHT = 36;
  private static final double ROOMS_TOP = 156;
  private static final double GAP = 2 * Sketch.TOKEN + 4;

  private final Playback run;
  private final int cells;
  private final double column;

  CoveringPicture(Trace trace) {
    run = new Playback(trace);
    cells = trace.cells().size();
    if (cells == 0 || cells > MOST_CELLS) {
      throw run.lacks("covering", "1 to " + MOST_CELLS + " shared variables");
    }
    double widest = trace.cells().stream().mapToDouble(Sketch::measure).max().orElseThrow();
    column = Math.max(widest, GAP * run.threads()) + 16;
  }

  Storyboard draw() {
    Legend legend = new Legend().arrow("heavy amber", "covers: its next step writes this cell");
    return run.board("Who covers what in ", legend, this::at);
  }

  private Playback.Moment at(int time) {
    Sketch sketch = new Sketch();
    StringJoiner state = new StringJoiner("\n");
    List<String> covers = new ArrayList<>();
    List<Integer> placed = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
      String name = run.name(cell);
      List<Integer> above = run.who(thread -> covered(time, thread).equals(name));
      cell(sketch, time, cell, above);
      state.add(name + " holds " + run.value(time, cell) + ".");
      above.forEach(thread -> covers.add(Names.thread(thread) + " covers " + name));
      placed.addAll(above);
    }
    List<Integer> inside = run.who(thread -> run.inside(time, thread));
    List<Integer> others = run.who(thread -> !placed.contains(thread) && !inside.contains(thread));
    List<Integer> busy = others.stream().filter(t -> run.callStart(time, t) > 0).toList();
    List<Integer> idle = others.stream().filter(t -> !busy.contains(t)).toList();
    state.add(room(sketch, 0, "in no call", "panel", idle));
    state.add(room(sketch, 1, "in a call", "panel", busy));
    String look = inside.size() > 1 ? "wash heavy red" : "wash heavy green";
    state.add(room(sketch, 2, "critical section", look, inside));
    String remark =
        inside.size() > 1
            ? Playback.together(inside)
            : covers.isEmpty() ? "" : Names.and(covers) + ".";
    return new Playback.Moment(sketch, remark, state.toString());
  }

  /** A thread that is inside is drawn there, though its unlock() may begin with a write. */
  private String covered(int time, int thread) {
    return run.inside(time, thread) ? "" : run.scene(time).threads().get(thread).covers();
  }

  private void cell(Sketch sketch, int time, int cell, List<Integer> above) {
    double left = Math.max(0, (3 * roomWidth() - cells * column) / 2) + cell * column;
    double middle = left + column / 2;
    String look = run.stores(time, cell) ? "wash heavy blue" : "wash muted";
    sketch.box(look, left + 6, CELLS_TOP, column - 12, CELL_HEIGHT);
    String value = Sketch.clip(run.value(time, cell), 8);
    sketch.text("mid code bold", middle, CELLS_TOP + CELL_HEIGHT / 2, value);
    sketch.text("mid code", middle, CELLS_TOP + CELL_HEIGHT + 14, run.name(cell));
    for (int i = 0; i < above.size(); i++) {
      double x = middle + GAP * (i - (above.size() - 1) / 2.0);
      sketch.arrow("heavy amber", x, 2 * Sketch.TOKEN + 6, x, CELLS_TOP - 3);
      sketch.token("solid", above.get(i), x, Sketch.TOKEN + 3);
    }
  }

  /** Draws one of the places for the other threads, and returns it in words. */
  private String room(Sketch sketch, int index, String name, String look, List<Integer> here) {
    double middle = (index + 0.5) * roomWidth();
    sketch.box(look, index * roomWidth() + 4, ROOMS_TOP, roomWidth() - 8, 68);
    sketch.text("mid muted", middle, ROOMS_TOP + 14, name);
    for (int i = 0; i < here.size(); i++) {
      double x = middle + GAP * (i - (here.size() - 1) / 2.0);
      sketch.token("solid", here.get(i), x, ROOMS_TOP + 45);
    }
    return name + ": " + Playback.names(here) + ".";
  }

  private double roomWidth() {
    return Math.max(180, GAP * run.threads() + 16);
  }
}
