package repair_regular_bit;

import static interleave.explore.Property.DEADLOCK_FREE;
import static interleave.explore.Property.REGULAR;
import static interleave.explore.Property.everyHistory;
import static interleave.explore.Property.stepsAtMost;

import interleave.Scenario;
import interleave.check.Consistency;
import interleave.check.Spec;
import interleave.check.Specs;
import interleave.explore.Property;
import interleave.grader.Grader;
import interleave.grader.Points;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class RepairRegularBitGrader extends Grader {
  private static final int MANY = 21;

  private final Scenario bit = Scenario.bit(this::create);

  @Test
  @Points(4)
  @DisplayName("Regular, starting from false")
  void fromFalse() {
    holds(bit.script("r r|w0 w1 w1 w0 w0 w1"), REGULAR, DEADLOCK_FREE);
    holds(bit.script("r r|r r|w1 w1 w0 w0"), REGULAR, DEADLOCK_FREE);
    holds(bit.script("w0 w1 r w1 w0|r|r"), REGULAR, DEADLOCK_FREE);
    holds(bit.script("r|r|r|w1 w1 w0"), REGULAR, DEADLOCK_FREE);
    holds(bit.script("w1 w1 w0|r"), REGULAR, DEADLOCK_FREE);
    holds(bit.script("-|r|w1 w1 w0|-|-|-|r"), REGULAR, DEADLOCK_FREE);
    holds(bit.script("r|" + "w1 w1 r w0 w0 r ".repeat(70)), REGULAR, DEADLOCK_FREE);
    holds(twoOfMany("w0 w1 w1 w0"), REGULAR, DEADLOCK_FREE);
    String reader = "r ".repeat(30) + "|";
    holdsOnSamples(bit.script(reader.repeat(11) + "w1 w1"), 4, REGULAR, DEADLOCK_FREE);
  }

  @Test
  @Points(4)
  @DisplayName("Regular, starting from true")
  void fromTrue() {
    Spec<?> spec = Specs.register(true);
    Property regular =
        everyHistory(
            "the bit starts true and is regular",
            history -> Consistency.REGULAR.check(history, spec).holds());
    holds(startsTrue(2, "r|r|write(true)"), regular, DEADLOCK_FREE);
    holds(startsTrue(2, "r|r|write(false) write(false)"), regular, DEADLOCK_FREE);
    holds(startsTrue(2, "r|r|write(false) write(true)"), regular, DEADLOCK_FREE);
    String writes = "|write(true) write(false) write(false) write(true)";
    holds(startsTrue(1, "r" + writes), regular, DEADLOCK_FREE);
    holds(startsTrue(MANY, among(MANY, "r", MANY - 1) + writes), regular, DEADLOCK_FREE);
  }

  @Test
  @Points(
      value = 2,
      needs = {"fromFalse", "fromTrue"})
  @DisplayName("Wait-free")
  void waitFree() {
    isQuick(1, bit.script("r|w1 w1 w0"));
    isQuick(2, bit.script("r|r|w1 w1 w0"));
    isQuick(2, startsTrue(2, "r|r|write(false) write(true)"));
    isQuick(3, bit.script("r|r|r|w1 w0"));
    isQuick(MANY, twoOfMany("w1 w0"));
  }

  private void isQuick(int readers, Scenario scenario) {
    holds(scenario, stepsAtMost("read", 2), stepsAtMost("write", 2 * readers));
  }

  /** Of many threads that may read, the first and the last do. */
  private Scenario twoOfMany(String writes) {
    return Scenario.bit((memory, cell) -> create(memory, cell.readBy(first(MANY))))
        .script(among(MANY, "r", 0, MANY - 1) + "|" + writes);
  }

  /** The readers come first, and then the writer. */
  private Scenario startsTrue(int readers, String script) {
    return Scenario.object(
            memory ->
                create(memory, memory.cell("r", true).readBy(first(readers)).writtenBy(readers)),
            Specs.register(true))
        .script(script);
  }

  private static int[] first(int threads) {
    return IntStream.range(0, threads).toArray();
  }
}
