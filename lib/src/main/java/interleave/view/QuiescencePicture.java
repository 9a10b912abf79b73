package interleave.view;

import interleave.history.Call;
import interleave.history.History;
import interleave.internal.model.Words;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A timeline for each object of a history, cut into bursts at the object's quiescent moments. */
final class QuiescencePicture {
  private static final int MOST_CALLS = 40;
  private static final double HEAD = 28;
  private static final double PITCH = 20;
  private static final String MOMENT = "heavy dashed green";

  private final History history;

  /** The places of the invocations and responses, in order. Pending calls share the last. */
  private final List<Long> places;

  private final Columns columns;
  private final double lane;
  private final double margin;

  QuiescencePicture(History history) {
    this.history = history;
    List<Call> calls = history.calls();
    if (calls.isEmpty() || calls.size() > MOST_CALLS) {
      throw new MisuseException(
          "Diagram.quiescence draws 1 to %d calls, and this history has %d.%s"
              .formatted(
                  MOST_CALLS,
                  calls.size(),
                  calls.isEmpty() ? "" : " Choose some with history.filter(...)."));
    }
    places =
        calls.stream().flatMap(c -> Stream.of(c.start(), c.end())).distinct().sorted().toList();
    lane = calls.stream().anyMatch(call -> lines(call).size() > 1) ? 54 : 40;
    margin =
        12
            + history.threads().stream()
                .mapToDouble(name -> Sketch.measure(brief(name)))
                .max()
                .orElse(0);
    List<Columns.Span> spans = new ArrayList<>();
    for (Call call : calls) {
      double text = lines(call).stream().mapToDouble(Sketch::measure).max().orElse(0);
      spans.add(
          new Columns.Span(place(call.start()), place(call.end()), Math.max(64, 0.9 * text + 12)));
    }
    columns = new Columns(places.size(), margin + PITCH + 6, PITCH, spans);
  }

  Storyboard draw() {
    Sketch sketch = new Sketch();
    StringJoiner caption = new StringJoiner(" ");
    StringJoiner state = new StringJoiner("\n");
    boolean several = history.objects().size() > 1;
    double top = 0;
    for (String object : history.objects()) {
      if (several) {
        sketch.text("bold", 0, top + 10, "Object " + brief(object));
        top += Sketch.LINE + 4;
      }
      History part = history.byObject(object);
      List<List<Call>> bursts = bursts(part.calls());
      panel(sketch, bursts, top);
      top = sketch.height() + 14;
      caption.add(summary(several ? "The object " + object : "The object", part, bursts.size()));
      for (int i = 0; i < bursts.size(); i++) {
        List<String> calls =
            bursts.get(i).stream()
                .map(call -> history.threads().get(call.thread()) + "'s " + call.label())
                .toList();
        state.add(
            "Burst %d%s: %s."
                .formatted(i + 1, several ? " of " + object : "", String.join(", ", calls)));
      }
    }
    Legend legend = new Legend().upright(MOMENT, "a quiescent moment").box("panel", "a burst");
    if (!history.pending().isEmpty()) {
      legend.box("wash dashed", "a pending call");
    }
    return Storyboard.of("Quiescent moments", legend, sketch, caption.toString(), state.toString());
  }

  private static String summary(String subject, History part, int bursts) {
    return "%s has %s in %s.%s"
        .formatted(
            subject,
            Words.count(part.calls().size(), "call"),
            Words.count(bursts, "burst"),
            part.pending().isEmpty() ? "" : " A call is pending, so the last burst never ends.");
  }

  private void panel(Sketch sketch, List<List<Call>> bursts, double top) {
    List<Integer> threads =
        bursts.stream().flatMap(List::stream).map(Call::thread).distinct().sorted().toList();
    double bottom = top + HEAD + lane * threads.size() + 4;
    double previous = Double.NaN;
    for (int i = 0; i < bursts.size(); i++) {
      double left = x(bursts.get(i).get(0).start());
      double right = x(end(bursts.get(i)));
      sketch.box("panel", left - 4, top + 2, right - left + 8, bottom - top - 2);
      sketch.text("mid muted", (left + right) / 2, top + HEAD / 2 + 2, "burst " + (i + 1));
      double moment = i == 0 ? left - PITCH / 2 : (previous + left) / 2;
      sketch.line(MOMENT, moment, top, moment, bottom + 2);
      previous = right;
    }
    if (end(bursts.get(bursts.size() - 1)) != Call.PENDING) {
      sketch.line(MOMENT, previous + PITCH / 2, top, previous + PITCH / 2, bottom + 2);
    }
    for (int row = 0; row < threads.size(); row++) {
      int thread = threads.get(row);
      double y = top + HEAD + lane * (row + 0.5);
      sketch.text(
          "bold end " + Sketch.hue(thread), margin, y, brief(history.threads().get(thread)));
      bursts.stream()
          .flatMap(List::stream)
          .filter(call -> call.thread() == thread)
          .forEach(call -> call(sketch, call, y));
    }
  }

  private void call(Sketch sketch, Call call, double y) {
    double left = x(call.start());
    double wide = x(call.end()) - left;
    String look = (call.pending() ? "wash dashed " : "wash ") + Sketch.hue(call.thread());
    sketch.box(look, left, y - lane / 2 + 4, wide, lane - 8);
    List<String> lines = lines(call);
    for (int i = 0; i < lines.size(); i++) {
      sketch.text("mid", left + wide / 2, y + 19 * (i - (lines.size() - 1) / 2.0), lines.get(i));
    }
  }

  /** The calls, which are in order of invocation, cut wherever none is in progress. */
  private static List<List<Call>> bursts(List<Call> calls) {
    List<List<Call>> bursts = new ArrayList<>();
    for (Call call : calls) {
      if (bursts.isEmpty() || end(bursts.get(bursts.size() - 1)) < call.start()) {
        bursts.add(new ArrayList<>());
      }
      bursts.get(bursts.size() - 1).add(call);
    }
    return bursts;
  }

  private static long end(List<Call> burst) {
    return burst.stream().mapToLong(Call::end).max().orElseThrow();
  }

  /** A long label has its result on a second line. */
  private static List<String> lines(Call call) {
    String label = call.label();
    String op = call.op().toString();
    return label.length() <= 14 || label.equals(op)
        ? List.of(brief(label))
        : List.of(brief(op), brief(label.substring(op.length() + 1)));
  }

  private static String brief(String text) {
    return Sketch.clip(text, 24);
  }

  private int place(long event) {
    return Collections.binarySearch(places, event);
  }

  private double x(long event) {
    return columns.x(place(event));
  }
}
