package interleave.view;

import interleave.history.Call;
import interleave.internal.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The words that go with a timeline. Each part is empty if there is nothing to say. */
final class Caption {
  private final Timeline timeline;
  private final Layout layout;
  private final List<Bar> calls;

  Caption(Timeline timeline, Layout layout) {
    this.timeline = timeline;
    this.layout = layout;
    calls = layout.bars().stream().filter(bar -> bar.call() != null).toList();
  }

  String title() {
    return "Timeline of " + timeline.size();
  }

  /** What the marks in this picture mean. */
  String legend() {
    List<String> parts = new ArrayList<>();
    if (!timeline.points().isEmpty() && !timeline.steps().isEmpty()) {
      parts.add("The numbers on the calls give the order of the claimed points.");
    } else if (!timeline.points().isEmpty()) {
      parts.add("Each numbered dot is a linearization point: the instant its call takes effect.");
    } else if (!timeline.witness().isEmpty()) {
      parts.add("The numbers give the witness: an order of the calls that explains every result.");
    }
    if (!timeline.steps().isEmpty()) {
      parts.add("Each dot is one step.");
    }
    if (calls.stream().anyMatch(Bar::pending)) {
      parts.add("A call with a dashed, open end has not returned.");
    }
    return String.join(" ", parts);
  }

  /** What the picture leaves out. */
  String omissions() {
    int all = timeline.history().calls().size();
    if (calls.size() == all && layout.cuts.isEmpty()) {
      return "";
    }
    int culprits = timeline.culprits().size();
    long shownCulprits = calls.stream().filter(Bar::fault).count();
    long threads = timeline.busyThreads();
    int shownThreads = layout.lanes.size();
    return "Showing %s of %s, %s. The grey bands stand for what is left out."
            .formatted(
                Words.number(calls.size()),
                Words.count(all, "call"),
                culprits == 0 ? "where the threads interleave most" : "around the violation")
        + (shownThreads < threads
            ? " Not drawn: " + Words.count(threads - shownThreads, "thread") + "."
            : "")
        + (shownCulprits < culprits
            ? " Not drawn: " + Words.count(culprits - shownCulprits, "call") + " at fault."
            : "");
  }

  /** A line for each call shown, with the places of its events. */
  String listing() {
    return calls.stream().map(this::line).collect(Collectors.joining("\n"));
  }

  private String line(Bar bar) {
    return named(bar)
        + " from event "
        + bar.from()
        + (bar.to() == Call.PENDING ? ", pending" : " to " + bar.to())
        + (bar.fault() ? ", at fault" : "")
        + (layout.number(bar) > 0 ? ", number " + layout.number(bar) + " in the order" : "");
  }

  private String named(Bar bar) {
    return Svg.abridge(timeline.history().threads().get(bar.thread()))
        + " "
        + Svg.abridge(bar.label());
  }
}
