package invert_unary;

import static interleave.explore.Property.ATOMIC;

import interleave.Catalog;
import interleave.Scenario;
import interleave.explore.Schedule;
import interleave.explore.Trace;
import interleave.grader.Grader;
import interleave.grader.Points;
import org.junit.jupiter.api.Test;

class InvertUnaryGrader extends Grader {
  private static final int WRITER = 2;

  /** The two steps of write(1), and those of write(3) on bits 3, 2 and 1. */
  private static final int HEAD_START = 5;

  private final Scenario unary =
      Catalog.scenario("unary-atomic-bits").values(5).script("r|r|w1 w3 w2 w4");

  @Test
  @Points(7)
  void newThenOld() {
    Trace run = breaks(unary, ATOMIC, ask("schedule"));
    if (run.steps().stream().limit(HEAD_START).anyMatch(step -> step.thread() != WRITER)) {
      throw refuted(
          "This is an inversion, but a read begins before write(3) has cleared bit[1].", run);
    }
  }

  @Test
  @Points(value = 3, needs = "newThenOld")
  void asShortAsPossible() {
    int shortest = unary.explore(ATOMIC).counterexample().orElseThrow().steps().size();
    int yours = Schedule.parse(ask("schedule")).length();
    require(yours <= shortest, "Your schedule has " + yours + " steps, and fewer will do.");
  }
}
