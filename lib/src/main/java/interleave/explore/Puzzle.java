package interleave.explore;

import interleave.internal.Names;
import interleave.internal.explain.Board;
import interleave.internal.model.Event;
import interleave.internal.model.Scene;
import interleave.internal.model.Words;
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

  private final Board board;
  private final List<State> states;

  Puzzle(Board board) {
    this.board = board;
    states = board.squares().stream().map(Puzzle::state).toList();
  }

  private static State state(Board.Square square) {
    return new State(
        square.scene().values(),
        square.scene().threads().stream().map(Scene.Actor::status).toList(),
        square.options().stream().map(Puzzle::move).toList(),
        Optional.ofNullable(square.won()));
  }

  private static Move move(Board.Option option) {
    Event event = option.event();
    return new Move(
        event.thread(),
        option.turn().toString(),
        event.label(),
        event.starts(),
        option.shot().action(),
        option.shot().variable(),
        event.returns() ? Optional.of(Words.result(event)) : Optional.empty(),
        option.target());
  }

  /**
   * For the views.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc allows it on a method.
  public Board board() {
    return board;
  }

  /** The construction and its script. */
  public String title() {
    return board.title();
  }

  /** What the player is to bring about. */
  public String goal() {
    return board.goal();
  }

  /** The threads' names, by id. */
  public List<String> threads() {
    return Names.threads(states.get(0).status().size());
  }

  /** The names of the base cells. */
  public List<String> cells() {
    return board.squares().get(0).scene().variables().stream().map(Scene.Slot::name).toList();
  }

  /** Every position; play starts at the first. */
  public List<State> states() {
    return states;
  }

  /** The fewest steps that win, or -1 if none do. */
  public int shortest() {
    return board.shortest();
  }

  @Override
  public String toString() {
    return title() + "\nYou are the scheduler. " + goal();
  }
}
