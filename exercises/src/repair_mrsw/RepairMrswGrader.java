package repair_mrsw;

import static interleave.explore.Property.ATOMIC;
import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.grader.Grader;
import interleave.grader.Points;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class RepairMrswGrader extends Grader {
  private static final int MANY = 11;

  /** The last thread writes. All others may read, whether or not their scripts do. */
  private final Scenario register =
      Scenario.register(
          (memory, cell) ->
              create(memory, cell.readBy(IntStream.range(0, cell.writer()).toArray())));

  @Test
  @Points(0)
  void halfTheTable() {
    for (int n : List.of(2, 3, 4, 5, MANY)) {
      List<Integer> readers = IntStream.range(0, n).boxed().toList();
      int made =
          cells(
                  n + 1,
                  memory ->
                      create(
                          memory,
                          memory
                              .cell("r", 0)
                              .holding(List.of(0, 1, 2, 3))
                              .readBy(readers)
                              .writtenBy(readers.size())))
              .size();
      int allowed = n * (n + 1) / 2;
      require(
          made <= allowed,
          "For %d readers you make %d cells, and only %d are allowed.".formatted(n, made, allowed));
    }
  }

  @Test
  @Points(value = 4, needs = "halfTheTable")
  void twoReaders() {
    holds(register.values(3).script("r r|r r|w2 w1"), ATOMIC, DEADLOCK_FREE);
    holds(register.script("r|r|w1 w6 w6 w0 w2"), ATOMIC, DEADLOCK_FREE);
    // A stamp that starts again loses against the one that the other reader has left behind.
    String early = reads(40);
    String late = reads(520);
    holdsOnSamples(register.script(early + late + writes(257)), 1, ATOMIC, DEADLOCK_FREE);
    holdsOnSamples(register.script(late + early + writes(257)), 1, ATOMIC, DEADLOCK_FREE);
  }

  @Test
  @Points(value = 4, needs = "halfTheTable")
  void threeReaders() {
    holds(register.script("r r|r|r r|w1"), ATOMIC, DEADLOCK_FREE);
    holds(register.script("r|r|r|w2 w1"), ATOMIC, DEADLOCK_FREE);
    holds(register.script(among(4, "r", 0, 2, 3) + "|w1"), ATOMIC, DEADLOCK_FREE);
    for (int n : List.of(5, 6, MANY)) {
      holds(register.script(among(n, "r", 0, n - 1) + "|w1"), ATOMIC, DEADLOCK_FREE);
    }
    holdsOnSamples(crowd(), 6, ATOMIC, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 2,
      needs = {"halfTheTable", "twoReaders", "threeReaders"})
  @DisplayName("Wait-free")
  void waitFree() {
    holds(register.script("r|r|w1 w2 w3 w0"), stepsAtMost("read", 4), stepsAtMost("write", 4));
    holds(register.script("r|r|r|w1"), stepsAtMost("read", 6), stepsAtMost("write", 6));
    holdsOnSamples(crowd(), 1, stepsAtMost("read", 2 * MANY), stepsAtMost("write", 2 * MANY));
  }

  private Scenario crowd() {
    return register.script(among(MANY, "r r r r", 1, 5, MANY - 2, MANY - 1) + "|" + writes(3));
  }

  private static String reads(int count) {
    return "r ".repeat(count) + "|";
  }

  /** Values that all differ, and that neither rise nor fall for long. */
  private static String writes(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> "w" + i * 389 % 1000)
        .collect(Collectors.joining(" "));
  }
}
