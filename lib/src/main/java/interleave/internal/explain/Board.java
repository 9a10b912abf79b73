package interleave.internal.explain;

import interleave.internal.model.Event;
import interleave.internal.model.Film;
import interleave.internal.model.Scene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's whole state graph, to be played as a puzzle.
 *
 * @param rare the variables that a schedule must name
 * @param shortest the fewest steps that win, or -1
 */
public record Board(
    String title, String goal, List<Square> squares, List<String> rare, int shortest) {
  /** A position; {@code won} says what has gone wrong there, if anything. */
  public record Square(Scene scene, List<Option> options, @Nullable String won) {}

  /** A step that the player may choose, and the index of the square that it leads to. */
  public record Option(Event event, Turn turn, Film.Shot shot, int target) {}
}
