package interleave.view;

import interleave.explore.Trace;
import interleave.internal.Names;
import interleave.internal.model.Event;
import interleave.internal.model.Film;
import interleave.internal.model.Scene;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The TSO machine: each thread above its store buffer, and one memory below them all. */
final class BuffersPicture {
  private static final int MOST_CELLS = 12;
  private static final int LONGEST_VALUE = 10;
  private static final double CORE = 40;
  private static final double ROW = 28;
  private static final double GAP = 32;
  private static final double BUFFER_TOP = CORE + GAP;

  /** The room to the right of a buffer, where reads go past it. */
  private static final double LANE = 64;

  private final Playback run;
  private final int cells;
  private final double bufferWidth;
  private final double cellWidth;
  private final double bufferBottom;

  BuffersPicture(Trace trace) {
    run = new Playback(trace);
    cells = trace.cells().size();
    if (cells == 0 || cells > MOST_CELLS) {
      throw run.lacks("buffers", "1 to " + MOST_CELLS + " shared variables");
    }
    int depth = buffers().mapToInt(List::size).max().orElse(0);
    bufferBottom = BUFFER_TOP + ROW * (1 + Math.max(2, depth));
    bufferWidth = widest(150, buffers().flatMap(List::stream).map(BuffersPicture::write));
    cellWidth = widest(96, trace.cells().stream());
  }

  private Stream<List<Scene.Slot>> buffers() {
    return IntStream.rangeClosed(0, run.steps())
        .boxed()
        .flatMap(time -> run.scene(time).threads().stream().map(Scene.Actor::buffer));
  }

  private static double widest(double least, Stream<String> texts) {
    return texts.mapToDouble(text -> Sketch.measure(text) + 24).reduce(least, Math::max);
  }

  private static String write(Scene.Slot write) {
    return write.name() + " = " + Sketch.clip(write.value(), LONGEST_VALUE);
  }

  Storyboard draw() {
    Legend legend =
        new Legend().arrow("heavy amber", "the last step wrote").arrow("heavy blue", "it read");
    return run.board("Store buffers in ", legend, this::at);
  }

  private Playback.Moment at(int time) {
    Sketch sketch = new Sketch();
    StringJoiner state = new StringJoiner("\n");
    List<Integer> inside = run.who(thread -> run.inside(time, thread));
    for (int thread = 0; thread < run.threads(); thread++) {
      core(sketch, thread, inside);
      state.add(buffer(sketch, time, thread));
    }
    state.add(memory(sketch, time));
    if (time > 0) {
      step(sketch, time);
    }
    String remark = inside.size() > 1 ? Playback.together(inside) : "";
    return new Playback.Moment(sketch, remark, state.toString());
  }

  private double left(int thread) {
    return 2 + thread * (bufferWidth + LANE + GAP);
  }

  private void core(Sketch sketch, int thread, List<Integer> inside) {
    boolean in = inside.contains(thread);
    String look = !in ? "panel" : inside.size() > 1 ? "wash heavy red" : "wash heavy green";
    sketch.box(look, left(thread), 2, bufferWidth + LANE, CORE - 2);
    sketch.badge("solid", thread, left(thread) + 22, 1 + CORE / 2);
    if (in) {
      sketch.text("", left(thread) + 46, 1 + CORE / 2, "in the critical section");
    }
  }

  /** The oldest write is nearest to memory. */
  private String buffer(Sketch sketch, int time, int thread) {
    List<String> writes =
        run.scene(time).threads().get(thread).buffer().stream().map(BuffersPicture::write).toList();
    double middle = left(thread) + bufferWidth / 2;
    sketch.box("panel", left(thread), BUFFER_TOP, bufferWidth, bufferBottom - BUFFER_TOP);
    sketch.text("mid muted", middle, BUFFER_TOP + ROW / 2, "store buffer");
    for (int i = 0; i < writes.size(); i++) {
      double top = bufferBottom - ROW * (i + 1);
      sketch.box("wash amber", left(thread) + 4, top, bufferWidth - 8, ROW - 4);
      sketch.text("mid code", middle, top + ROW / 2 - 2, writes.get(i));
    }
    return "%s's buffer: %s."
        .formatted(
            Names.thread(thread), writes.isEmpty() ? "empty" : String.join(", then ", writes));
  }

  private String memory(Sketch sketch, int time) {
    double top = bufferBottom + GAP;
    double width = Math.max(left(run.threads()) - GAP - 2, (cells + 1) * cellWidth);
    sketch.box("panel", 2, top, width, 2.5 * ROW);
    sketch.text("muted", 14, top + 1.25 * ROW, "memory");
    StringJoiner words = new StringJoiner(", ", "Memory: ", ".");
    for (int cell = 0; cell < cells; cell++) {
      double middle = 2 + (cell + 1.5) * width / (cells + 1);
      String value = run.value(time, cell);
      boolean changed = time > 0 && !value.equals(run.value(time - 1, cell));
      String look = changed ? "wash heavy amber" : "wash muted";
      sketch.box(look, middle - cellWidth / 2 + 4, top + 8, cellWidth - 8, ROW);
      sketch.text("mid code bold", middle, top + 8 + ROW / 2, Sketch.clip(value, LONGEST_VALUE));
      sketch.text("mid code", middle, top + 1.9 * ROW, run.name(cell));
      words.add(run.name(cell) + " = " + value);
    }
    return words.toString();
  }

  /** The way that the last step's value went. */
  private void step(Sketch sketch, int time) {
    int thread = run.event(time).thread();
    double middle = left(thread) + bufferWidth / 2;
    double lane = left(thread) + bufferWidth + LANE / 2;
    double memory = bufferBottom + GAP - 2;
    int growth = depth(time, thread) - depth(time - 1, thread);
    if (growth != 0) {
      double from = growth > 0 ? CORE : bufferBottom;
      sketch.arrow("heavy amber", middle, from + 2, middle, from + GAP - 2);
    }
    if (growth > 0
        || run.event(time).op().equals(Event.FLUSH)
        || run.shot(time).target().isEmpty()) {
      return;
    }
    if (run.shot(time).writes()) {
      sketch.arrow("heavy amber", lane, CORE + 2, lane, memory);
    } else if (run.shot(time).kind() == Film.Kind.BUFFERED_READ) {
      sketch.arrow("heavy blue", middle, BUFFER_TOP - 2, middle, CORE + 2);
    } else {
      sketch.arrow("heavy blue", lane, memory, lane, CORE + 2);
    }
  }

  private int depth(int time, int thread) {
    return run.scene(time).threads().get(thread).buffer().size();
  }
}
