package interleave.internal.explain;

import interleave.internal.Names;
import interleave.internal.Plan;
import interleave.internal.model.Budget;
import interleave.internal.model.Film;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.model.Node;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Translates between a machine's moves and the turns of a schedule. */
final class Turns {
  private Turns() {}

  static Turn of(Machine machine, int[] state, Move move, Film.Shot shot) {
    boolean only =
        move.actor() < machine.threads() && machine.moves(state, move.from()).length == 1;
    return new Turn(move.event().thread(), only ? "" : shot.names().get(0));
  }

  /** The move that a turn asks for; {@code step} counts from 1. */
  static Move move(Machine machine, int[] state, Turn turn, int step) {
    String name = Names.thread(turn.thread());
    boolean program = machine.plan().kind() == Plan.Kind.PROGRAM;
    if (program && turn.thread() >= machine.threads()) {
      throw turn.refused(step, name + " has not been started by then");
    }
    turn.requireAmong(machine.threads(), step);
    boolean flush = turn.choice().equals("flush") && machine.actors() > machine.threads();
    Node node = machine.node(state, turn.thread() + (flush ? machine.threads() : 0));
    Move[] moves = machine.moves(state, node);
    if (node.limit() != null) {
      throw new Budget.Spent(node.limit());
    } else if (moves.length == 0 && flush) {
      throw turn.refused(step, name + "'s store buffer is empty then");
    } else if (moves.length == 0) {
      throw program ? turn.refused(step, name + " is not running then") : turn.tooLate(step);
    } else if (moves.length == 1 && turn.choice().isEmpty()) {
      return moves[0];
    }
    Film film = machine.film(state);
    List<Film.Shot> shots = Arrays.stream(moves).map(film::describe).toList();
    for (int i = 0; i < moves.length; i++) {
      if (shots.get(i).names().contains(turn.choice())) {
        return moves[i];
      }
    }
    String action = shots.get(0).action();
    boolean reads = action.startsWith("reads ");
    // A read may say what it returns where it has no choice, and need not choose among equals.
    if (turn.choice().isEmpty()
        ? reads && shots.stream().allMatch(shot -> shot.action().equals(action))
        : moves.length == 1 && confirms(action, turn.choice())) {
      return moves[0];
    } else if (moves.length == 1) {
      throw turn.refused(
          step, "%s has no choice there: it %s. Write just %s".formatted(name, action, name));
    }
    List<String> choices = shots.stream().map(shot -> name + ":" + shot.names().get(0)).toList();
    throw turn.refused(
        step,
        name
            + (reads
                ? "'s read overlaps a write there. Say what it returns"
                : " has a choice there. Say which way it goes")
            + ", with one of "
            + String.join(", ", choices));
  }

  private static boolean confirms(String action, String choice) {
    String bit = choice.equals("1") ? "true" : choice.equals("0") ? "false" : choice;
    String value =
        choice.equals("old") ? ".*" : "(" + Pattern.quote(choice) + "|" + Pattern.quote(bit) + ")";
    return action.matches("(?s)(reads|finds|changes .* from) " + value + " (from|in|to) .*");
  }
}
