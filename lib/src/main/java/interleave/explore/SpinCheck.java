package interleave.explore;

import interleave.explore.Node.Logged;
import interleave.history.Op;
import interleave.internal.Names;
import interleave.memory.MisuseException;
import java.util.HashSet;
import java.util.Set;

/**
 * Recognises a spin loop written without await. Each turn of such a loop looks like a new place, so
 * a search would never end.
 */
final class SpinCheck {
  private static final int PATIENCE = 1000;

  private SpinCheck() {}

  /** Runs alone a thread that has been repeating itself, and refuses it if it never stops. */
  static void check(Machine machine, int[] from, Node suspect) {
    int[] state = from;
    Node node = suspect;
    Set<Node> visited = new HashSet<>();
    while (visited.size() < PATIENCE) {
      if (node.starts() || !visited.add(node)) {
        return;
      }
      Move move = asBefore(machine.moves(state, node), node, suspect.period);
      state = move.applyTo(state);
      node = move.to();
    }
    Logged last = node.route.last();
    int slot = last == null ? -1 : last.access().slot();
    throw endless(
        node.route.thread(),
        machine.op(node),
        slot < 0 ? "spins" : "spins on " + machine.slots.get(slot).cell.name());
  }

  /** Lets a flickering read return what it did one turn of the loop ago. */
  private static Move asBefore(Move[] moves, Node node, int period) {
    Logged earlier = node.route.last();
    for (int i = 1; i < period && earlier != null; i++) {
      earlier = earlier.previous();
    }
    for (Move move : moves) {
      if (earlier != null && move.answer() == earlier.answer()) {
        return move;
      }
    }
    return moves[0];
  }

  static MisuseException endless(int thread, Op op, String what) {
    return new MisuseException(
        ("%s's %s %s in a loop whose end the explorer cannot see. In place of"
                + " while (condition) {} write memory.await(() -> !condition), or memory.retry for"
                + " a loop that gives a value, and do not count the attempts.")
            .formatted(Names.thread(thread), op, what));
  }
}
