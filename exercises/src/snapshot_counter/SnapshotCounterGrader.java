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
import java.util.stream.IntStream;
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

  @Test
  @Points(4)
  void countsUp() {
    holds(counter("? + ? + + ?"), LINEARIZABLE, DEADLOCK_FREE);
    holds(counter("+ + ?|+ ? + ?"), LINEARIZABLE, DEADLOCK_FREE);
    holds(counter("+ ?|? ?|+ +|+"), LINEARIZABLE, DEADLOCK_FREE);
  }

  @Test
  @Points(4)
  void countsUpAndDown() {
    holds(counter("- ? - ? + ?"), LINEARIZABLE, DEADLOCK_FREE);
    holds(counter("+ + - ?|- ? + ?"), LINEARIZABLE, DEADLOCK_FREE);
    holds(counter("+ - +|- + -|? ?"), LINEARIZABLE, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 2,
      needs = {"countsUp", "countsUpAndDown"})
  @DisplayName("Wait-free")
  void waitFree() {
    holds(
        counter("+ + - ?|- - + ?"),
        stepsAtMost("inc", 3),
        stepsAtMost("dec", 3),
        stepsAtMost("get", 3));
  }

  /** In the script, + is inc(), - is dec() and ? is get(). */
  private Scenario counter(String script) {
    return Scenario.object(this::withSnapshot, COUNTER)
        .script(script.replace("+", "inc()").replace("-", "dec()").replace("?", "get()"));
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
          old ->
              IntStream.range(0, old.size()).mapToObj(i -> i == me ? value : old.get(i)).toList());
    }

    @Override
    public List<Integer> scan() {
      return slots.read();
    }
  }
}
