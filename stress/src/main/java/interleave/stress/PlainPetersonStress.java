package interleave.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE_INTERESTING;

import interleave.locks.Peterson;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/**
 * The same class as in {@link PetersonStress}, on plain fields. A thread may read the other's flag
 * before its own write is visible, so both can enter.
 */
@JCStressTest
@Outcome(id = "1, 2", expect = ACCEPTABLE, desc = "A entered first.")
@Outcome(id = "2, 1", expect = ACCEPTABLE, desc = "B entered first.")
@Outcome(
    id = "1, 1",
    expect = ACCEPTABLE_INTERESTING,
    desc = "Both were inside at once: an update was lost.")
@State
public class PlainPetersonStress {
  private final GuardedCounter counter =
      new GuardedCounter(new Peterson(FieldMemory.ofPlainFields(2)));

  @Actor
  public void a(II_Result r) {
    r.r1 = counter.incrementAs(0);
  }

  @Actor
  public void b(II_Result r) {
    r.r2 = counter.incrementAs(1);
  }
}
