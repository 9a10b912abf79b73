package l_exclusion;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.STARVATION_FREE;
import static interleave.explore.Property.atMostInside;
import static java.util.Collections.nCopies;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.memory.Local;
import interleave.memory.Lock;
import interleave.memory.Register;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class LExclusionGrader extends Grader {
  @Test
  @Points(4)
  @DisplayName("Three threads, room for two")
  void twoOfThree() {
    holds(lock(2).script("L L|L L|L"), atMostInside(2), DEADLOCK_FREE);
    for (String oneStays : List.of("lock()|L|L", "L|lock()|L", "L|L|lock()")) {
      holds(lock(2).script(oneStays), DEADLOCK_FREE);
    }
  }

  @Test
  @Points(value = 3, needs = "twoOfThree")
  void otherSizes() {
    holds(lock(1).script("L|L|L"), atMostInside(1), DEADLOCK_FREE);
    holds(lock(3).script("lock()|L|lock()|L"), atMostInside(3), DEADLOCK_FREE);
    holds(lock(2).script("L|lock()|L|-"), atMostInside(2), DEADLOCK_FREE);
    crowd(4, 2, 30);
    crowd(7, 2, 6);
    crowd(9, 7, 4);
    crowd(18, 17, 1);
    holdsOnSamples(lock(17).script("lock()|".repeat(17) + "lock()"), 1, atMostInside(17));
    holdsOnSamples(lock(1).script(among(18, "L", 0, 17)), 2, atMostInside(1), DEADLOCK_FREE);
    holds(lock(1).script(among(2, "L ".repeat(270), 1)), DEADLOCK_FREE);
    holdsOnSamples(
        lock(1).script(among(2, "L ".repeat(70), 0, 1)), 1, atMostInside(1), DEADLOCK_FREE);
  }

  @Test
  @Points(value = 3, needs = "twoOfThree")
  void noStarvation() {
    holds(lock(1).script("L|L|L"), STARVATION_FREE);
    holds(lock(2).script("L|L|L"), STARVATION_FREE);
    Scenario staying =
        Scenario.lock(memory -> new Staying(create(memory, 2), memory.local("inside", false)))
            .named("LExclusion with room for 2");
    for (String oneStays : List.of("lock()|L|L", "L|lock()|L", "L|L|lock()")) {
      holds(staying.script(oneStays), STARVATION_FREE);
    }
  }

  private Scenario lock(int room) {
    return Scenario.lock(memory -> create(memory, room)).named("LExclusion with room for " + room);
  }

  /** All but one of the places are taken for good, and the other threads share the last. */
  private void crowd(int threads, int room, int runs) {
    List<String> script = new ArrayList<>(nCopies(threads, "lock() work() unlock()"));
    for (int place = 1; place < room; place++) {
      script.set(place * threads / room, "lock()");
    }
    Scenario crowd =
        Scenario.object(memory -> new Working(create(memory, room), memory.atomic("work", 0)))
            .named("LExclusion with room for " + room)
            .script(String.join("|", script));
    holdsOnSamples(crowd, runs, atMostInside(room), DEADLOCK_FREE);
  }

  /** Lets a thread spend some steps inside. A random schedule seldom keeps it there otherwise. */
  private record Working(Lock answer, Register<Integer> cell) implements Lock {
    @Override
    public void lock() {
      answer.lock();
    }

    void work() {
      for (int step = 0; step < 20; step++) {
        cell.read();
      }
    }

    @Override
    public void unlock() {
      answer.unlock();
    }
  }

  /**
   * The search for starvation repeats each script. A thread that never unlocks just stays inside.
   */
  private record Staying(Lock answer, Local<Boolean> inside) implements Lock {
    @Override
    public void lock() {
      if (!inside.get()) {
        answer.lock();
        inside.set(true);
      }
    }

    @Override
    public void unlock() {
      inside.set(false);
      answer.unlock();
    }
  }
}
