package interleave.view;

import static interleave.internal.Markup.escape;

import interleave.explore.Trace;

/** The folded steppers of one card, which may have hundreds of runs and must stay small. */
final class Folds {
  private static final int MOST_CHARS = 300_000;

  private int room = MOST_CHARS;

  /** A stepper that opens on a click, or "" once the card is full. */
  String stepper(String summary, Trace trace) {
    String frame = isFull() ? "" : Stepper.frame(trace);
    room -= frame.length();
    return isFull()
        ? ""
        : "<details><summary>" + escape(summary) + "</summary>" + frame + "</details>";
  }

  /** What to do about the runs that were left out, if any were. */
  String note() {
    return Html.note(isFull() ? "To step through another run, pass its schedule to replay." : "");
  }

  private boolean isFull() {
    return room < 0;
  }
}
