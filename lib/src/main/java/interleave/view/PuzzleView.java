package interleave.view;

import interleave.explore.Puzzle;
import interleave.internal.Markup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** "You are the scheduler": a board for puzzle.js, and every state that play can reach. */
final class PuzzleView {
  /** Thousands of states repeat a few dozen phrases, so they refer to them by number. */
  private final Map<String, Integer> words = new LinkedHashMap<>();

  private PuzzleView() {}

  static String html(Puzzle puzzle) {
    String board =
        Html.ifStyled("<div class=\"il-scroll il-drawing\"></div>")
            + "<p class=\"il-note il-inert\">To play, run this cell again or trust the notebook:"
            + " the puzzle needs its script.</p>"
            + "<div class=\"il-panes\"><div class=\"il-choices\"></div>"
            + Controls.cells(puzzle.cells(), puzzle.states().get(0).values())
            + "</div><div class=\"il-toolbar\" style=\"display:none\">"
            + Controls.button("undo", "← Undo")
            + Controls.button("reset", "Reset")
            + Controls.button("hint", "Hint")
            + "<span class=\"il-position\"></span></div>"
            + "<div class=\"il-outcome\" role=\"status\"></div>"
            + Json.element(new PuzzleView().data(puzzle))
            + Html.script("controls.js", "puzzle-timeline.js", "puzzle.js");
    return Html.head(Markup.badge("play", "You are the scheduler"), puzzle.title())
        + Html.sentence(puzzle.goal())
        + Html.style("timeline.css")
        + Controls.frame("il-puzzle", "Choose which thread takes the next step", board);
  }

  private Map<String, ?> data(Puzzle puzzle) {
    List<List<?>> states = puzzle.states().stream().<List<?>>map(this::state).toList();
    return Map.of(
        "threads",
        puzzle.threads(),
        "shortest",
        puzzle.shortest(),
        "states",
        states,
        "words",
        new ArrayList<>(words.keySet()));
  }

  private List<?> state(Puzzle.State state) {
    return List.of(
        state.values().stream().map(this::word).toList(),
        state.status().stream().map(this::word).toList(),
        state.moves().stream().map(this::move).toList(),
        state.won().map(this::word).orElse(-1));
  }

  private List<Integer> move(Puzzle.Move move) {
    return List.of(
        move.thread(),
        word(move.token()),
        word(move.call()),
        move.starts() ? 1 : 0,
        word(move.action()),
        move.cell(),
        move.returned().map(this::word).orElse(-1),
        move.target());
  }

  private int word(String text) {
    return words.computeIfAbsent(text, added -> words.size());
  }
}
