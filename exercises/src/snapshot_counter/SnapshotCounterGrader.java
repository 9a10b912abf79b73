package snapshot_counter;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.check.Spec;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Call;
import interleave.memory.Memory;
import interleave.memory.RmwRegister;
import interleave.snapshots.Snapshot;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class SnapshotCounterGrader extends Grader {
  private static final Spec<Integer> COUNTER =
      Spec.of(
          0,
          (count, op) ->
              switch (op.method()) {
                case "inc" -> Spec.next(count + 1, Call.VOID);
                case "dec" -> Spec.next(count - 1, Call.VOID);
                default -> Spec.next(count, count);
              });

  // In a script, ^ is inc(), v is dec() and ? is get().
  private static final String FAR_APART = among(26, "^ ? v v ?", 9, 25);
  private static final String CROWD = among(7, "v ? ^ ^ ?", 0, 1, 2, 3, 4, 5, 6);

  @Test
  @Points(4)
  void countsUp() {
    correct("? ^ ? ^ ^ ?");
    correct("^ ^ ?|^ ? ^ ?");
    correct("^ ?|? ?|^ ^|^");
    correct(among(26, "^ ?", 0, 16, 25));
    correct("-|" + ("^ ".repeat(65) + "? ").repeat(4));
  }

  @Test
  @Points(4)
  void countsUpAndDown() {
    correct("v ? v ? ^ ?");
    correct("^ ^ v ?|v ? ^ ?");
    correct("^ v ^|v ^ v|? ?");
    correct("v ?|^|v|? ?");
    correct(FAR_APART);
    holdsOnSamples(counter(CROWD), 3, LINEARIZABLE, DEADLOCK_FREE);
    correct(("v ".repeat(65) + "? ").repeat(4) + "^ ?|-");
  }

  @Test
  @Points(
      value = 2,
      needs = {"countsUp", "countsUpAndDown"})
  @DisplayName("Wait-free")
  void waitFree() {
    for (String script : List.of("^ ^ v ?|v v ^ ?", FAR_APART)) {
      holds(counter(script), stepsAtMost("inc", 3), stepsAtMost("dec", 3), stepsAtMost("get", 3));
    }
  }

  private void correct(String script) {
    holds(counter(script), LINEARIZABLE, DEADLOCK_FREE);
  }

  private Scenario counter(String script) {
    return Scenario.object(this::withSnapshot, COUNTER)
        .script(script.replace("^", "inc()").replace("v", "dec()").replace("?", "get()"));
  }

  private Object withSnapshot(Memory memory) {
    List<Integer> zeros = List.copyOf(Collections.nCopies(memory.threads(), 0));
    return create(memory, new OneStepSnapshot(memory, memory.rmw("slots", zeros)));
  }

  /** Keeps all the slots in one cell, so that a counterexample shows each call as one step. */
  private record OneStepSnapshot(Memory memory, RmwRegister<List<Integer>> slots)
      implements Snapshot<Integer> {
    @Override
    public void update(Integer value) {
      int me = memory.me();
      slots.getAndUpdate(
          old -> {
            Integer[] changed = old.toArray(new Integer[0]);
            changed[me] = value;
            return List.of(changed);
          });
    }

    @Override
    public List<Integer> scan() {
      return slots.read();
    }
  }
}
