package interleave.view;

import static interleave.internal.Markup.badge;

import interleave.check.Judgement;
import interleave.history.History;

/** What the card of each kind of result says. */
final class Cards {
  private Cards() {}

  static String history(History history) {
    return Timeline.of(history).html();
  }

  static String judgement(Judgement judgement) {
    String word =
        switch (judgement.condition()) {
          case SAFE -> "safe";
          case REGULAR -> "regular";
          case ATOMIC -> "atomic";
          case LINEARIZABLE -> "linearizable";
          case SEQUENTIAL -> "sequentially consistent";
          case QUIESCENT -> "quiescently consistent";
        };
    String badge =
        !judgement.decided()
            ? badge("open", "undecided")
            : judgement.holds() ? badge("pass", word) : badge("fail", "not " + word);
    History history = judgement.history();
    String size =
        Html.count(history.calls().size(), "call")
            + " by "
            + Html.count(history.threads().size(), "thread");
    return Html.head(badge, size)
        + Html.sentence(judgement.sentence())
        + Timeline.of(judgement).html();
  }
}
