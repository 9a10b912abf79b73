package invert_unary;

import static interleave.explore.Property.ATOMIC;

import interleave.Catalog;
import interleave.Scenario;
import interleave.explore.Schedule;
import interleave.grader.Grader;
import interleave.grader.Points;
import org.junit.jupiter.api.Test;

class InvertUnaryGrader extends Grader {
  private final Scenario unary =
      Catalog.scenario("unary-atomic-bits").values(5).script("r|r|w1 w3 w2 w4");

  @Test
  @Points(7)
  void newThenOld() {
    breaks(unary, ATOMIC, ask("schedule"));
  }

  @Test
  @Points(value = 3, needs = "newThenOld")
  void asShortAsPossible() {
    int shortest = unary.explore(ATOMIC).counterexample().orElseThrow().steps().size();
    int yours = Schedule.parse(ask("schedule")).length();
    require(yours <= shortest, "Your schedule has " + yours + " steps, and fewer will do.");
  }
}
