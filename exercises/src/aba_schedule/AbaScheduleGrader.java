package aba_schedule;

import static interleave.explore.Property.LINEARIZABLE;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.snapshots.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class AbaScheduleGrader extends Grader {
  @Test
  @Points(5)
  void thereAndBack() {
    Scenario scenario = scanning(List.of(0, 1, 2, 2, 1, 0)).named("There and back");
    breaks(scenario.script("u1 u0|u1 u0|s"), LINEARIZABLE, ask("thereAndBack"));
  }

  @Test
  @Points(5)
  @DisplayName("Three in a row")
  void threeInARow() {
    Scenario scenario = scanning(List.of(0, 1, 2, 0, 1, 2, 0, 1, 2)).named("Three in a row");
    breaks(scenario.script("u1 u0 u1 u0 u1|u1 u0 u1 u0 u1|s"), LINEARIZABLE, ask("threeInARow"));
  }

  private static Scenario scanning(List<Integer> order) {
    return Scenario.snapshot(
        (memory, initial) -> new Unstamped(memory, memory.perThread("slot", initial), order));
  }

  /** A scan reads the slots in {@code order}, and starts again if any gave two values. */
  private record Unstamped(Memory memory, List<Register<Integer>> slots, List<Integer> order)
      implements Snapshot<Integer> {
    @Override
    public void update(Integer value) {
      slots.get(memory.me()).write(value);
    }

    @Override
    public List<Integer> scan() {
      return memory.retry(this::attempt);
    }

    private Optional<List<Integer>> attempt() {
      List<Integer> seen = order.stream().map(slot -> slots.get(slot).read()).toList();
      List<Integer> first = List.copyOf(seen.subList(0, slots.size()));
      boolean agree =
          IntStream.range(0, order.size())
              .allMatch(i -> seen.get(i).equals(first.get(order.get(i))));
      return agree ? Optional.of(first) : Optional.empty();
    }
  }
}
