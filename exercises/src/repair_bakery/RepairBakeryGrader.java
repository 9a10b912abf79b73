package repair_bakery;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.FIRST_COME_FIRST_SERVED;
import static interleave.explore.Property.MUTUAL_EXCLUSION;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.memory.Local;
import interleave.memory.Lock;
import interleave.memory.Memory;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class RepairBakeryGrader extends Grader {
  private static final String HALVES = "takeTicket() awaitTurn() unlock()";

  private final Scenario lock = Scenario.lock(this::joined).named("RepairBakery");

  @Test
  @Points(4)
  void twoThreads() {
    holds(lock.script("L L L|L L L"), MUTUAL_EXCLUSION, DEADLOCK_FREE);
  }

  @Test
  @Points(value = 3, needs = "twoThreads")
  void threeThreads() {
    holds(lock.script("L|L|L"), MUTUAL_EXCLUSION, DEADLOCK_FREE);
    holds(lock.script("L|L L|L"), MUTUAL_EXCLUSION);
  }

  @Test
  @Points(
      value = 3,
      needs = {"twoThreads", "threeThreads"})
  @DisplayName("First come, first served")
  void inOrder() {
    Scenario halves = Scenario.object(this::joined).named("RepairBakery");
    holds(halves.script("L L|L L".replace("L", HALVES)), stepsAtMost("takeTicket", 8));
    holds(halves.script("L|L|L".replace("L", HALVES)), stepsAtMost("takeTicket", 12));
    holds(lock.script("L L|L L"), FIRST_COME_FIRST_SERVED);
    holds(lock.script("L|L|L"), FIRST_COME_FIRST_SERVED);
  }

  private Lock joined(Memory memory) {
    Object answer = create(memory, memory.perThread("number", 0));
    return new Halves(memory, answer, memory.local("ticket", 0));
  }

  /** Puts the two halves of lock() together. A script can also call them one by one. */
  private record Halves(Memory memory, Object answer, Local<Integer> ticket) implements Lock {
    @Override
    public void lock() {
      takeTicket();
      memory.doorway();
      awaitTurn();
    }

    void takeTicket() {
      ticket.set(call(answer, "takeTicket"));
    }

    void awaitTurn() {
      int mine = ticket.get();
      ticket.set(0);
      call(answer, "awaitTurn", mine);
    }

    @Override
    public void unlock() {
      call(answer, "unlock");
    }
  }
}
