package overtake_filter;

import static interleave.explore.Property.MUTUAL_EXCLUSION;

import interleave.Catalog;
import interleave.Scenario;
import interleave.explore.Trace;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Call;
import interleave.history.Op;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OvertakeFilterGrader extends Grader {
  private static final int A = 0;

  private final Scenario filter = Catalog.scenario("filter").script("L|L L L|L L L");

  @Test
  @Points(4)
  void overtakenTwice() {
    overtaken(2);
  }

  @Test
  @Points(3)
  void overtakenFourTimes() {
    overtaken(4);
  }

  @Test
  @Points(value = 3, needs = "overtakenTwice")
  void entersInTheEnd() {
    Trace run = run();
    if (entryOfA(run) == Call.PENDING) {
      throw refuted("A has not entered when the schedule ends.", run);
    }
  }

  private void overtaken(int goal) {
    Trace run = run();
    long doorway = doorwayOfA(run);
    long entry = entryOfA(run);
    long times = locks(run).filter(call -> call.start() > doorway && call.end() < entry).count();
    if (times < goal) {
      throw refuted(
          "Calls that begin after A's doorway and enter before A: %d. You need %d."
              .formatted(times, goal),
          run);
    }
  }

  private Trace run() {
    String schedule = ask("schedule");
    return filter.replay(schedule, MUTUAL_EXCLUSION);
  }

  /** The place of A's second step among the history's events, of which each step has two. */
  private static long doorwayOfA(Trace run) {
    return 2L
        * IntStream.range(0, run.steps().size())
            .filter(i -> run.steps().get(i).thread() == A)
            .skip(1)
            .findFirst()
            .orElseThrow(
                () -> refuted("A does not finish its doorway, which takes two steps.", run));
  }

  private static long entryOfA(Trace run) {
    return locks(run)
        .filter(call -> call.thread() == A)
        .mapToLong(Call::end)
        .findFirst()
        .orElse(Call.PENDING);
  }

  private static Stream<Call> locks(Trace run) {
    return run.history().calls().stream().filter(call -> call.op().equals(Op.lock()));
  }
}
