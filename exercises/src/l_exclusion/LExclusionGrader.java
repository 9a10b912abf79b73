package l_exclusion;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.STARVATION_FREE;
import static interleave.explore.Property.atMostInside;

import interleave.Scenario;
import interleave.explore.Trace;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.memory.Local;
import interleave.memory.Lock;
import java.util.List;
import java.util.Optional;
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
    holds(lock(1).script("L L|L L"), atMostInside(1), DEADLOCK_FREE);
    holds(lock(1).script("L|L|L"), atMostInside(1), DEADLOCK_FREE);
    holds(lock(3).script("lock()|lock()|lock()|lock()"), atMostInside(3));
    holds(lock(3).script("lock()|L|lock()|L"), DEADLOCK_FREE);
    holds(lock(2).script("lock()|lock()|lock()").thread(), atMostInside(2));
    holds(lock(2).script("L|lock()|L").thread(), DEADLOCK_FREE);
    sampled(2, "lock()|lock()|lock()|lock()");
    sampled(3, "lock()|lock()|lock()|lock()|lock()");
  }

  @Test
  @Points(value = 3, needs = "twoOfThree")
  void noStarvation() {
    holds(lock(1).script("L|L"), STARVATION_FREE);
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

  /** These have too many schedules to try all. The seed picks the same ones every time. */
  private void sampled(int room, String script) {
    Optional<Trace> found =
        lock(room).script(script).sample(200, 1, atMostInside(room)).counterexample();
    if (found.isPresent()) {
      throw refuted(found.get().sentence() + " The threads' calls: " + script, found.get());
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
