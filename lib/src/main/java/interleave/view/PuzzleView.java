package interleave.view;

import interleave.explore.Puzzle;
import interleave.internal.Markup;
import interleave.internal.explain.Board;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** "You are the scheduler": a board for puzzle.js, and every state that play can reach. */
final class PuzzleView {
  private static final String KIND = "il-puzzle";

  private PuzzleView() {}

  static String html(Puzzle puzzle) {
    Board board = puzzle.board();
    Reel reel = new Reel();
    String data =
        reel.element(
            Map.of(
                "squares",
                squares(board, reel),
                "shortest",
                board.shortest(),
                "rare",
                board.rare()));
    String content =
        Html.ifStyled("<div class=\"il-scroll il-drawing\"></div>")
            + "<p class=\"il-note il-inert\">To play, run this cell again or trust the notebook:"
            + " the puzzle needs its script.</p>"
            + Controls.toolbar(
                Controls.button("undo", "← Undo")
                    + Controls.button("reset", "Reset")
                    + Controls.button("hint", "Hint")
                    + "<span class=\"il-position\"></span>")
            + Controls.THREADS
            + "<div class=\"il-outcome\" role=\"status\"></div>"
            + Controls.NARRATION
            + "<div class=\"il-panes\">"
            + Controls.source(reel)
            + "<div class=\"il-state\">"
            + Controls.MEMORY
            + "</div></div>"
            + Controls.HEAP
            + data;
    return Html.head(Markup.badge("play", "You are the scheduler"), puzzle.title())
        + Html.sentence(puzzle.goal())
        + Html.style("timeline.css")
        + Controls.animate(
            Controls.frame(KIND, "Choose which thread takes the next step", content),
            KIND,
            "puzzle-labels.js",
            "puzzle-timeline.js",
            "puzzle.js");
  }

  /** For each square: what has gone wrong or -1, and then each step with where it leads. */
  private static List<List<Integer>> squares(Board board, Reel reel) {
    List<List<Integer>> rows = new ArrayList<>();
    Map<Integer, Integer> reachedFrom = new HashMap<>();
    for (Board.Square square : board.squares()) {
      int index = rows.size();
      reel.add(square.scene(), reachedFrom.getOrDefault(index, index - 1));
      String won = square.won();
      List<Integer> row = new ArrayList<>(List.of(won == null ? -1 : reel.id(won)));
      for (Board.Option option : square.options()) {
        row.add(reel.step(option.event(), option.shot(), option.turn().toString()));
        row.add(option.target());
        reachedFrom.putIfAbsent(option.target(), index);
      }
      rows.add(row);
    }
    return rows;
  }
}
