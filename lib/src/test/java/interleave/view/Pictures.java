package interleave.view;

import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Histories to draw, and ways to read the drawings. */
final class Pictures {
  static final String QUEUE =
      """
      A q.enq(1)
      B q.enq(2)
      B q:void
      A q:void
      B q.deq()
      A q.enq(3)
      B q:2
      """;

  static final String INVERSION =
      """
      A r.write(1)
      B r.read()
      B r:1
      C r.read()
      C r:0
      A r:void
      """;

  private Pictures() {}

  static Document drawn(Object value) {
    return Jsoup.parse(Views.html(value));
  }

  static double number(Element element, String attribute) {
    return Double.parseDouble(element.attr(attribute));
  }

  /** Thread A writes and B reads back, each call overlapping the next. */
  static History chain(int calls) {
    List<Call> made = new ArrayList<>();
    for (int i = 0; i < calls; i++) {
      made.add(
          i % 2 == 0
              ? new Call(0, "r", Op.write(i + 1), Call.VOID, 4L * i, 4L * i + 5)
              : new Call(1, "r", Op.read(), i, 4L * i, 4L * i + 5));
    }
    return History.of(List.of("A", "B"), made);
  }

  static Timeline blaming(History history, List<Call> culprits) {
    return new Timeline(history, "", culprits, List.of(), List.of(), List.of(), -1);
  }
}
