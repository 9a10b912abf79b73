package interleave.view;

import static interleave.internal.Markup.escape;

import interleave.check.Judgement;
import interleave.explore.Trace;
import interleave.history.Call;
import interleave.history.History;
import interleave.internal.model.Words;
import java.util.BitSet;
import java.util.List;

/**
 * A history with everything that is to be marked on it.
 *
 * @param sentence what the picture shows, for screen readers and files; may be empty
 * @param points the linearization points of {@code witness}, or none
 * @param steps the thread that takes each step, if the history comes from a trace
 * @param cycleStart the step from which the rest repeats, or -1
 */
record Timeline(
    History history,
    String sentence,
    List<Call> culprits,
    List<Call> witness,
    List<Double> points,
    List<Integer> steps,
    int cycleStart) {

  static Timeline of(History history) {
    return new Timeline(history, "", List.of(), List.of(), List.of(), List.of(), -1);
  }

  static Timeline of(Judgement judgement) {
    return new Timeline(
        judgement.history(),
        judgement.sentence(),
        judgement.culprits(),
        judgement.witness(),
        judgement.points(),
        List.of(),
        -1);
  }

  static Timeline of(Trace trace) {
    return new Timeline(
        trace.history(),
        trace.sentence(),
        trace.culprits(),
        List.of(),
        List.of(),
        trace.steps().stream().map(Trace.Step::thread).toList(),
        trace.cycleStart().orElse(-1));
  }

  /** The threads that made a call. A projection keeps the names of the others. */
  long busyThreads() {
    BitSet busy = new BitSet();
    history.calls().forEach(call -> busy.set(call.thread()));
    return busy.cardinality();
  }

  /** "5 calls by 2 threads". */
  String size() {
    return Words.count(history.calls().size(), "call")
        + " by "
        + Words.count(busyThreads(), "thread");
  }

  /** The picture and its caption, for a card. */
  String html() {
    if (history.calls().isEmpty()) {
      return Html.note("This history has no calls.");
    }
    Layout layout = Layout.of(this);
    Caption caption = new Caption(this, layout);
    String picture =
        "<div class=\"il-scroll\">" + new Drawing(this, layout).inline(caption) + "</div>";
    String listing = steps.isEmpty() ? "<pre>" + escape(caption.listing()) + "</pre>" : "";
    return Html.style("timeline.css")
        + Html.ifStyled(picture + Html.note(caption.legend()))
        + Html.ifUnstyled(listing)
        + Html.note(caption.omissions());
  }

  /** An SVG file that carries its own colours, sentence and caption. */
  String svg() {
    Layout layout = Layout.of(this);
    return new Drawing(this, layout).standalone(new Caption(this, layout));
  }
}
