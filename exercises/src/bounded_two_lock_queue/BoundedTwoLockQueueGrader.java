package bounded_two_lock_queue;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.LOCK_FREE;
import static interleave.explore.Property.RACE_FREE;

import interleave.Scenario;
import interleave.check.Specs;
import interleave.explore.Exploration;
import interleave.explore.Trace;
import interleave.grader.Grader;
import interleave.grader.Points;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class BoundedTwoLockQueueGrader extends Grader {
  private static final int LARGE = 200;
  private static final int AWAKE = 60;
  private static final int STATES = 500_000;

  @Test
  @Points(4)
  @DisplayName("One producer and one consumer, at separate ends")
  void oneOfEach() {
    doesWithout(Collection.class, Map.class);
    correct(1, "put(1) put(2) put(3)|take() take() take()");
    correct(2, "put(0) put(-1) put(500) put(500)|take() take() take() take()");
    correct(3, puts(5) + "|take()");
    correct(LARGE, puts(LARGE) + takes(LARGE) + puts(LARGE + 1));
    holdsOnSamples(queue(7).script(puts(70) + "|" + takes(70)), 1, LINEARIZABLE, DEADLOCK_FREE);
    // An end that keeps a count of its own may need the other only after some use.
    for (int passed : new int[] {0, 3, 6}) {
      apart(passed, 3, 7, "put(8) put(9)|take()");
      apart(passed, 4, 7, "put(9)|take() take()");
    }
  }

  @Test
  @Points(value = 4, needs = "oneOfEach")
  @DisplayName("Several producers and consumers")
  void severalOfEach() {
    for (int capacity = 1; capacity <= 2; capacity++) {
      correct(capacity, "put(1) put(2)|take()|take()");
      correct(capacity, "put(1) put(2) put(3)|put(4)|take() take()");
    }
    correct(3, "put(1)|put(2)|take()");
    correct(1, "put(1) take()|put(2) take()");
    Scenario crowd =
        queue(2).script("put(1) put(2)|put(3) put(4)|put(5) put(6)" + "|take() take()".repeat(3));
    holdsOnSamples(crowd, 10, LINEARIZABLE, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 2,
      needs = {"oneOfEach", "severalOfEach"})
  @DisplayName("No race, no trust in a wake-up, and no spinning")
  void waitsProperly() {
    holds(queue(1).script("put(1) put(2)|take() take()").spuriousWakeUps(), LINEARIZABLE);
    holds(queue(2).script("put(1) put(2) put(3)|take() take() take()"), RACE_FREE);
    holds(queue(2).script("put(1)|put(2)|take()"), RACE_FREE);
    holds(queue(2).script("put(1) put(2)|take()|take()"), RACE_FREE);
    sleeps(queue(1).script("take()|put(1)"), "take() on an empty queue");
    sleeps(queue(1).script("put(1) put(2)|take()"), "put(2) on a full queue");
  }

  /** A runs alone, until it has to wait. From then on its steps must be no more than waiting. */
  private static void sleeps(Scenario scenario, String call) {
    Trace run = scenario.replay("A".repeat(AWAKE + 10), LINEARIZABLE);
    if (!IntStream.range(AWAKE, run.steps().size()).allMatch(run::waits)) {
      throw refuted(
          "A's %s is still awake after %d steps. It must sleep until it is woken."
              .formatted(call, AWAKE),
          run);
    }
  }

  private void apart(int passed, int items, int capacity, String script) {
    Exploration search =
        holding(passed, items, capacity).script(script).limit(STATES).explore(LOCK_FREE);
    if (!search.holds()) {
      throw refuted(
          "With %d items in a queue of capacity %d, after %d puts and %d takes, a put and a take must never wait for each other. %s"
              .formatted(items, capacity, passed + items, passed, search.sentence()),
          search.counterexample().orElse(null));
    }
  }

  private void correct(int capacity, String script) {
    holds(queue(capacity).script(script), LINEARIZABLE, DEADLOCK_FREE);
  }

  private Scenario queue(int capacity) {
    return Scenario.object(memory -> create(memory, capacity), Specs.waiting(Specs.queue(capacity)))
        .named("BoundedTwoLockQueue of capacity " + capacity);
  }

  /** A queue that starts with some items in it, after others have passed through. */
  private Scenario holding(int passed, int items, int capacity) {
    return Scenario.object(
            memory -> {
              Object queue = create(memory, capacity);
              for (int i = 0; i < passed; i++) {
                call(queue, "put", 0);
                call(queue, "take");
              }
              for (int item = 1; item <= items; item++) {
                call(queue, "put", item);
              }
              return queue;
            })
        .named("BoundedTwoLockQueue of capacity %d that holds %d items".formatted(capacity, items));
  }

  private static String puts(int calls) {
    return IntStream.rangeClosed(1, calls)
        .mapToObj(item -> "put(" + item + ") ")
        .collect(Collectors.joining());
  }

  private static String takes(int calls) {
    return "take() ".repeat(calls);
  }
}
