package interleave.internal.explain;

import interleave.history.Call;
import interleave.internal.model.Event;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.model.Tuples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs a script's threads one after another, to see what the object does with no concurrency. */
public final class Solo {
  private static final int MOST_STEPS = 5000;

  private Solo() {}

  /** The calls made. The last is pending if it could not finish. */
  public static List<Call> calls(Machine machine) {
    List<Event> events = new ArrayList<>();
    int[] state = machine.initial();
    Tuples seen = new Tuples();
    for (int thread = 0; thread < machine.threads(); thread++) {
      while (events.size() < MOST_STEPS) {
        Move[] moves = machine.moves(state, thread);
        if (moves.length == 0) {
          break;
        }
        Move move =
            Arrays.stream(moves).filter(each -> !each.fleeting()).findFirst().orElse(moves[0]);
        events.add(move.event());
        state = machine.after(state, move);
        if (seen.size() > seen.id(state, state.length)) {
          break;
        }
      }
      if (!machine.node(state, thread).done()) {
        break;
      }
    }
    return Event.history(machine.plan(), events).calls();
  }
}
