package interleave.explore;

import interleave.explore.Schedule.Turn;
import interleave.internal.Names;
import interleave.memory.MisuseException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Translates between a machine's moves and the turns of a schedule. */
final class Turns {
  private static final Pattern PLAIN = Pattern.compile("(?!old$|new$)[\\w.-]+");

  private Turns() {}

  static Turn of(Machine machine, int[] state, Move move) {
    List<Move> moves = Arrays.asList(machine.moves(state, move.from()));
    if (moves.size() == 1) {
      return new Turn(move.thread(), "");
    }
    Slot slot = machine.slots.get(move.access().slot());
    String text = slot.show(move.answer());
    boolean unique = moves.stream().filter(m -> slot.show(m.answer()).equals(text)).count() == 1;
    if (unique && PLAIN.matcher(text).matches()) {
      return new Turn(move.thread(), text);
    }
    int index = moves.indexOf(move);
    int incoming = slot.content(state[machine.threads + slot.id]).incoming();
    return new Turn(
        move.thread(), index == 0 ? "old" : move.answer() == incoming ? "new" : "@" + index);
  }

  /** The move that a turn asks for; {@code step} counts from 1. */
  static Move move(Machine machine, int[] state, Turn turn, int step) {
    String at = "Step " + step + " of the schedule is " + turn + ", but ";
    String name = Names.thread(turn.thread());
    if (turn.thread() >= machine.threads) {
      throw new MisuseException(
          at + "the threads are " + Names.and(Names.threads(machine.threads)) + ".");
    }
    Move[] moves = machine.moves(state, machine.node(state, turn.thread()));
    if (moves.length == 0) {
      throw new MisuseException(at + name + " has finished all its calls by then.");
    }
    for (int i = 0; i < moves.length; i++) {
      if (turn.choice().isEmpty() ? moves.length == 1 : chosen(machine, state, moves, i, turn)) {
        return moves[i];
      }
    }
    if (moves.length == 1) {
      throw new MisuseException(
          "%s%s has no choice there: it %s. Write just %s."
              .formatted(at, name, Words.action(machine, state, moves[0]), name));
    }
    List<String> choices = Arrays.stream(moves).map(m -> of(machine, state, m).toString()).toList();
    throw new MisuseException(
        "%s%s's read overlaps a write there. Say what it returns, with one of %s."
            .formatted(at, name, String.join(", ", choices)));
  }

  private static boolean chosen(Machine machine, int[] state, Move[] moves, int index, Turn turn) {
    Move move = moves[index];
    if (move.answer() < 0) {
      return false;
    }
    Slot slot = machine.slots.get(move.access().slot());
    Slot.Content content = slot.content(state[machine.threads + slot.id]);
    String choice = turn.choice();
    return switch (choice) {
      case "old" -> move.answer() == content.value();
      case "new" -> move.answer() == content.incoming();
      default ->
          choice.equals("@" + index)
              || choice.equals(slot.show(move.answer()))
              || (slot.values.get(move.answer()) instanceof Boolean bit
                  && choice.equals(bit ? "1" : "0"));
    };
  }
}
