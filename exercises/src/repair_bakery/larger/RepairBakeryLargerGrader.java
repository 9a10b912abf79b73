package repair_bakery.larger;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.FIRST_COME_FIRST_SERVED;
import static interleave.explore.Property.MUTUAL_EXCLUSION;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.memory.Lock;
import interleave.memory.Memory;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Judges the mutants that get full marks, by searches that grading has no time for. */
class RepairBakeryLargerGrader extends Grader {
  @Test
  void moreThreadsAndRounds() {
    for (String script : List.of("L L|L L|L L", "L|L|L|L")) {
      holds(
          Scenario.lock(this::joined).script(script),
          MUTUAL_EXCLUSION,
          DEADLOCK_FREE,
          FIRST_COME_FIRST_SERVED);
    }
  }

  @Test
  void shortDoorway() {
    Scenario doorways =
        Scenario.object(memory -> create(memory, memory.perThread("number", 0)))
            .script(among(4, "takeTicket()", 0, 1, 2, 3));
    holds(doorways, stepsAtMost("takeTicket", 16));
  }

  private Lock joined(Memory memory) {
    return new Joined(memory, create(memory, memory.perThread("number", 0)));
  }

  private record Joined(Memory memory, Object answer) implements Lock {
    @Override
    public void lock() {
      int ticket = call(answer, "takeTicket");
      memory.doorway();
      call(answer, "awaitTurn", ticket);
    }

    @Override
    public void unlock() {
      call(answer, "unlock");
    }
  }
}
