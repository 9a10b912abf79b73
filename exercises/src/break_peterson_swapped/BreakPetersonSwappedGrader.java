package break_peterson_swapped;

import static interleave.explore.Property.MUTUAL_EXCLUSION;

import interleave.Catalog;
import interleave.Scenario;
import interleave.explore.Schedule;
import interleave.grader.Grader;
import interleave.grader.Points;
import org.junit.jupiter.api.Test;

class BreakPetersonSwappedGrader extends Grader {
  private final Scenario swapped = Catalog.scenario("peterson-swapped").script("L|L");

  @Test
  @Points(7)
  void bothThreadsInside() {
    breaks(swapped, MUTUAL_EXCLUSION, ask("schedule"));
  }

  @Test
  @Points(value = 3, needs = "bothThreadsInside")
  void asShortAsPossible() {
    int shortest = swapped.explore(MUTUAL_EXCLUSION).counterexample().orElseThrow().steps().size();
    int yours = Schedule.parse(ask("schedule")).length();
    require(yours <= shortest, "Your schedule has " + yours + " steps, and fewer will do.");
  }
}
