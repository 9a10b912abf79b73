package interleave.view;

import interleave.check.Judgement;
import interleave.history.History;
import interleave.internal.Markup;
import interleave.internal.model.Words;
import interleave.live.Anomalies;
import interleave.live.Rounds;
import interleave.live.Rounds.Outcome;
import interleave.live.Run;
import interleave.live.Stress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jfree.chart.JFreeChart;

/** The cards of live experiments. */
final class LiveCards {
  private static final int OUTCOMES_PER_VERDICT = 5;
  private static final Set<String> BEST = Set.of("atomic", "linearizable", "correct");

  private LiveCards() {}

  static String rounds(Rounds rounds) {
    return head(
            rounds.verdict(),
            rounds.name(),
            rounds.script(),
            Words.count(rounds.rounds(), "live round"))
        + Html.sentence(rounds.sentence())
        + Html.conditions(rounds)
        + TableView.html(Tables.outcomes(commonest(rounds), rounds.rounds()))
        + Html.note(rounds.failures() > 0 ? "One of the worst rounds:" : "One of the rounds:")
        + timeline(rounds).html();
  }

  static String run(Run run) {
    return head(run.verdict(), run.name(), run.script(), "one live run")
        + Html.sentence(run.sentence())
        + Html.conditions(run)
        + timeline(run).html()
        + TableView.html(Tables.of(run))
        + Html.note(run.anomalies().map(LiveCards::anomalies).orElse(""));
  }

  static String stress(Stress stress) {
    String badge =
        !stress.passed()
            ? Markup.badge("fail", "failed")
            : stress.ran() ? Markup.badge("seen", "passed") : Markup.badge("open", "not run");
    String card =
        Html.head(badge, "jcstress")
            + Html.sentence(stress.sentence())
            + TableView.html(Tables.of(stress));
    try {
      return stress.ran() ? card + ChartView.html(chart(stress)) : card;
    } catch (Fonts.Missing missing) {
      return card + Html.note(String.valueOf(missing.getMessage()));
    }
  }

  /** The outcomes that were seen. The interesting ones are rare, hence the logarithmic axis. */
  static JFreeChart chart(Stress stress) {
    boolean several = stress.outcomes().stream().map(Stress.Outcome::test).distinct().count() > 1;
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Stress.Outcome outcome : stress.outcomes()) {
      if (outcome.count() > 0) {
        String name = outcome.result() + " (" + outcome.expectation() + ")";
        counts.merge(several ? outcome.test() + ": " + name : name, outcome.count(), Long::sum);
      }
    }
    return Charts.logY(
        Charts.bar("How often each outcome was seen", "outcome", "executions", counts));
  }

  static Timeline timeline(Rounds rounds) {
    return timeline(rounds.verdict(), rounds.sentence(), rounds.worst());
  }

  static Timeline timeline(Run run) {
    return timeline(run.verdict(), run.sentence(), run.judgement());
  }

  /** A deadlocked history may well be legal; the calls at fault are those that never return. */
  private static Timeline timeline(String verdict, String sentence, Judgement judgement) {
    History history = judgement.history();
    return switch (verdict) {
      case "deadlock" ->
          new Timeline(history, sentence, history.pending(), List.of(), List.of(), List.of(), -1);
      case "correct" -> Timeline.of(history); // A lock's sections say it better than its points.
      default -> Timeline.of(judgement);
    };
  }

  /** The verdict is on the schedules that happened to occur, so even the best earns no tick. */
  private static String head(String verdict, String name, String script, String extent) {
    String badge =
        BEST.contains(verdict)
            ? Markup.badge("seen", verdict + " so far")
            : Cards.verdict(verdict, false);
    return Html.head(badge, name + " on " + script + " · " + extent);
  }

  /** The commonest outcomes of each verdict, so that a rare failure is never crowded out. */
  private static List<Outcome> commonest(Rounds rounds) {
    List<Outcome> shown = new ArrayList<>();
    for (String verdict : rounds.verdicts().keySet()) {
      List<Outcome> all =
          rounds.outcomes().stream()
              .filter(outcome -> outcome.verdict().equals(verdict))
              .sorted(Comparator.comparingInt(Outcome::rounds).reversed())
              .toList();
      if (all.size() <= OUTCOMES_PER_VERDICT + 1) {
        shown.addAll(all);
      } else {
        shown.addAll(all.subList(0, OUTCOMES_PER_VERDICT));
        int rest = all.stream().skip(OUTCOMES_PER_VERDICT).mapToInt(Outcome::rounds).sum();
        shown.add(new Outcome("all others", verdict, rest));
      }
    }
    return shown;
  }

  private static String anomalies(Anomalies seen) {
    return "Of %s, %s overlapped a write, %s gave garbage and %s gave an old value after a new one."
        .formatted(
            Words.count(seen.reads(), "read"),
            TableView.number(seen.overlapping()),
            TableView.number(seen.garbage()),
            TableView.number(seen.newThenOld()));
  }
}
