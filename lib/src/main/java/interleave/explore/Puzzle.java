package interleave.explore;

import java.util.List;
import java.util.Optional;

/**
 * "You are the scheduler": every state of a small scenario, so that a page can be played with no
 * kernel behind it.
 */
public final class Puzzle {
  /**
   * A position.
   *
   * @param values what each cell holds
   * @param status where each thread stands, in words
   * @param won what has gone wrong, if the player has broken the construction; then no moves remain
   */
  public record State(
      List<String> values, List<String> status, List<Move> moves, Optional<String> won) {}

  /**
   * A step that the player may choose.
   *
   * @param token the step as a {@link Schedule} spells it
   * @param starts whether it is the first step of {@code call}
   * @param cell an index into {@link Puzzle#cells()}, or -1
   * @param returned the call's result, if this is its last step
   * @param target an index into {@link Puzzle#states()}
   */
  public record Move(
      int thread,
      String token,
      String call,
      boolean starts,
      String action,
      int cell,
      Optional<String> returned,
      int target) {}

  private final String title;
  private final String goal;
  private final List<String> threads;
  private final List<String> cells;
  private final List<State> states;
  private final int shortest;

  Puzzle(
      String title,
      String goal,
      List<String> threads,
      List<String> cells,
      List<State> states,
      int shortest) {
    this.title = title;
    this.goal = goal;
    this.threads = threads;
    this.cells = cells;
    this.states = List.copyOf(states);
    this.shortest = shortest;
  }

  /** The construction and its script. */
  public String title() {
    return title;
  }

  /** What the player is to bring about. */
  public String goal() {
    return goal;
  }

  /** The threads' names, by id. */
  public List<String> threads() {
    return threads;
  }

  /** The names of the base cells. */
  public List<String> cells() {
    return cells;
  }

  /** Every position; play starts at the first. */
  public List<State> states() {
    return states;
  }

  /** The fewest steps that win, or -1 if none do. */
  public int shortest() {
    return shortest;
  }

  @Override
  public String toString() {
    return title + "\nYou are the scheduler. " + goal;
  }
}
