package interleave.view;

import interleave.explore.Race;
import interleave.internal.Names;
import interleave.internal.explain.Story;
import interleave.internal.model.Position;

/** A data race: its field, its two lines, and its run, folded. */
final class RaceView {
  private RaceView() {}

  /** For {@link Stepper#animate}. */
  static String html(Race race, Folds folds) {
    Story story = race.trace().story();
    int steps = story.events().size();
    return "<div class=\"il-race\">"
        + Html.text("p", "il-race-sentence", race.sentence())
        + access(story, steps - 2)
        + access(story, steps - 1)
        + "<p class=\"il-note\">Shortest schedule: "
        + Html.text("code", "il-schedule", race.trace().schedule().toString())
        + "</p>"
        + folds.stepper("Step through the race", race.trace())
        + "</div>";
  }

  private static String access(Story story, int step) {
    Position position = story.shots().get(step).position();
    String code = position == null ? "" : Listings.quote(position);
    if (position == null || code.isEmpty()) {
      return "";
    }
    return "<div class=\"il-quote\">"
        + Html.text("span", "il-who", Names.thread(story.events().get(step).thread()))
        + " "
        + Html.text("span", "il-note", "line " + position.line())
        + " <code>"
        + code
        + "</code></div>";
  }
}
