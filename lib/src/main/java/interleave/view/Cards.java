package interleave.view;

import static interleave.internal.Markup.badge;

import interleave.check.Judgement;
import interleave.explore.Exploration;
import interleave.explore.Progress;
import interleave.explore.Race;
import interleave.explore.Trace;
import interleave.history.History;
import interleave.internal.model.Words;
import java.util.List;
import java.util.stream.Collectors;

/** What the card of each kind of result says. */
final class Cards {
  private Cards() {}

  static String history(History history) {
    return Timeline.of(history).html() + Html.conditions(history);
  }

  static String judgement(Judgement judgement) {
    String word = Words.adjective(judgement.condition());
    String badge =
        !judgement.decided()
            ? badge("open", "undecided")
            : judgement.holds() ? badge("pass", word) : badge("fail", "not " + word);
    Timeline timeline = Timeline.of(judgement);
    return Html.head(badge, timeline.size())
        + Html.sentence(judgement.toString())
        + Html.conditions(judgement)
        + timeline.html();
  }

  static String trace(Trace trace) {
    String badge = trace.violated() ? badge("fail", "violated") : badge("pass", "no violation");
    return Html.head(badge, trace.title()) + Html.sentence(trace.sentence()) + run(trace);
  }

  static String exploration(Exploration exploration) {
    String cost =
        exploration.runs() > 0
            ? Words.count(exploration.runs(), "random run")
            : Words.count(exploration.states(), "state") + " searched";
    List<Race> races = exploration.races();
    String racy = races.size() == 1 ? "a data race" : Words.count(races.size(), "data race");
    String badge =
        exploration.holds() && !races.isEmpty()
            ? badge("part", exploration.verdict() + ", but with " + racy)
            : verdict(exploration.verdict(), exploration.holds());
    Folds folds = new Folds();
    StringBuilder runs =
        new StringBuilder(exploration.counterexample().map(Stepper::frame).orElse(""));
    exploration.otherRaces().forEach(race -> runs.append(RaceView.html(race, folds)));
    return Html.head(badge, exploration.name() + " on " + exploration.script() + " · " + cost)
        + Html.sentence(exploration.sentence())
        + Html.notes(exploration.notes())
        + Stepper.animate(runs + folds.note());
  }

  static String progress(Progress progress) {
    String worst =
        progress.worstSteps().entrySet().stream()
            .map(
                e ->
                    e.getKey()
                        + (e.getValue().isPresent()
                            ? " takes at most " + Words.count(e.getValue().getAsInt(), "step")
                            : " has no bound on its steps"))
            .collect(Collectors.joining("; "));
    return Html.head(
            verdict(progress.verdict(), progress.verdict().equals("wait-free")),
            progress.name() + " on " + progress.script())
        + Html.sentence(progress.sentence())
        + Html.note(worst.isEmpty() ? "" : "In this script, " + worst + ".")
        + progress.counterexample().map(Cards::run).orElse("");
  }

  private static String run(Trace trace) {
    return Html.notes(trace.story().notes()) + Stepper.animate(Stepper.frame(trace));
  }

  /** A weaker condition is neither a pass nor a failure: it may be all that was claimed. */
  static String verdict(String word, boolean best) {
    String tone =
        switch (word) {
          case "undecided" -> "open";
          case "regular", "safe", "lock-free", "obstruction-free", "blocking" -> "part";
          default -> best ? "pass" : "fail";
        };
    return badge(tone, word);
  }
}
