package repair_snapshot;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.LINEARIZABLE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.explore.Property;
import interleave.explore.Trace;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.memory.Lock;
import interleave.memory.MisuseException;
import interleave.snapshots.Snapshot;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class RepairSnapshotGrader extends Grader {
  private final Scenario snapshot = Scenario.snapshot(this::create);

  @Test
  @Points(0)
  void keepsTheSaving() {
    holds(snapshot.script("u1 s|-"), stepsAtMost("scan", 2));
    holds(snapshot.script("-|-|s"), stepsAtMost("scan", 4));
    holds(snapshot.script(among(10, "s", 9)), stepsAtMost("scan", 18));
  }

  @Test
  @Points(value = 3, needs = "keepsTheSaving")
  void oneScanner() {
    holds(snapshot.script("u1 u2 u0 u1|s s"), LINEARIZABLE, DEADLOCK_FREE);
    holds(snapshot.script("u1 u2|u3|s"), LINEARIZABLE, DEADLOCK_FREE);
    holds(snapshot.script("s|u3|u1 u2"), LINEARIZABLE);
    int update = stepsOfAnUpdate(3);
    for (int moves = 2; moves <= 4; moves++) {
      staleViewLast(moves, update);
    }
    stampsComeRound(10, update);
    stampsComeRound(64, update);
    Scenario oneAtATime =
        Scenario.snapshot(
            (memory, initial) ->
                new OneUpdateAtATime(create(memory, initial), memory.lock("grader")));
    holds(
        oneAtATime.named("RepairSnapshot").script("s|" + "-|".repeat(7) + "u1|u2"),
        LINEARIZABLE,
        DEADLOCK_FREE);
  }

  @Test
  @Points(value = 4, needs = "keepsTheSaving")
  void updatersThatScan() {
    holds(snapshot.script("u1 s u2 s|u3 u4 s"), LINEARIZABLE, DEADLOCK_FREE);
    holds(snapshot.script("u1 u2|u3 s|s"), LINEARIZABLE);
    holds(snapshot.script(among(26, "u1000 s", 25)), LINEARIZABLE, DEADLOCK_FREE);
    sampled("u1 u2 s|u3 s|s u4|u5 u6", 3);
    sampled("u1 u2|u3|s|u4 s|u5|u6 u7|s", 1);
    sampled("u1000 u-1 ".repeat(66) + "s|" + "s u300 ".repeat(4), 1);
  }

  @Test
  @Points(
      value = 3,
      needs = {"keepsTheSaving", "oneScanner", "updatersThatScan"})
  @DisplayName("Wait-free")
  void waitFree() {
    holds(
        snapshot.script("u1 ".repeat(8) + "|s u2"),
        stepsAtMost("scan", 6),
        stepsAtMost("update", 8));
    for (int threads : List.of(2, 3, 4, 7)) {
      chase(threads);
    }
  }

  private void sampled(String script, int runs) {
    holdsOnSamples(snapshot.script(script), runs, LINEARIZABLE, DEADLOCK_FREE);
  }

  /** A moves after each of C's collects. Then B moves, with a view from before C's scan. */
  private void staleViewLast(int moves, int update) {
    String collect = turns(2, 2);
    String schedule =
        turns(1, update - 1)
            + (turns(0, update) + collect).repeat(moves + 1)
            + turns(1, 1)
            + collect;
    follow("u1 ".repeat(moves + 1) + "|u2|s", schedule, LINEARIZABLE);
  }

  /** First A and then B makes so many updates between two of C's reads that a stamp may wrap. */
  private void stampsComeRound(int burst, int update) {
    String collect = turns(2, 2);
    String first =
        collect
            + turns(0, update)
            + collect
            + turns(0, burst * update)
            + turns(1, update)
            + collect;
    // A scan that has seen A move twice has ended by now.
    String second = turns(2, 1) + turns(0, update) + turns(1, burst * update) + turns(2, 1);
    String many = "u2 ".repeat(burst);
    follow("u1 " + many + "u3|u1 " + many + "|s", first + second, LINEARIZABLE);
  }

  /**
   * A scans for one step more than it may, and after each of its collects the next of the other
   * threads updates.
   */
  private void chase(int threads) {
    int bound = threads * (threads + 1);
    int others = threads - 1;
    int update = stepsOfAnUpdate(threads);
    StringBuilder schedule = new StringBuilder();
    for (int step = 1; step <= bound; step++) {
      schedule.append(turns(0, 1));
      if (step % others == 0) {
        schedule.append(turns(1 + (step / others) % others, update));
      }
    }
    String script = "s" + "|u1 u2 u1 u2 u1 u2".repeat(others);
    follow(script, schedule + turns(0, 1), stepsAtMost("scan", bound));
  }

  /** The steps of an update that runs alone, each of which leads to a new state. */
  private int stepsOfAnUpdate(int threads) {
    Scenario alone = snapshot.script(among(threads, "u1", 0)).limit(200);
    return (int) Math.max(1, alone.explore(LINEARIZABLE).states() - 1);
  }

  private static String turns(int thread, int steps) {
    return (thread + " ").repeat(steps);
  }

  /** Tries one schedule, of a script that is too large to search. Random runs would miss it. */
  private void follow(String script, String schedule, Property property) {
    Trace run;
    try {
      run = snapshot.script(script).replay(schedule, property);
    } catch (MisuseException misfit) {
      return; // The answer has no such run, most likely because its scan has ended sooner.
    }
    if (run.violated()) {
      throw refuted(run.sentence(), run);
    }
  }

  /** Keeps the updates from overlapping each other, so that many threads can be searched. */
  private record OneUpdateAtATime(Snapshot<Integer> answer, Lock turn)
      implements Snapshot<Integer> {
    @Override
    public void update(Integer value) {
      turn.lock();
      answer.update(value);
      turn.unlock();
    }

    @Override
    public List<Integer> scan() {
      return answer.scan();
    }
  }
}
