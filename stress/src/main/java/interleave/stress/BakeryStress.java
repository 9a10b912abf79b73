package interleave.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import interleave.locks.Bakery;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** The Bakery lock on volatile fields gives mutual exclusion. */
@JCStressTest
@Outcome(id = "1, 2", expect = ACCEPTABLE, desc = "A entered first.")
@Outcome(id = "2, 1", expect = ACCEPTABLE, desc = "B entered first.")
@Outcome(id = "1, 1", expect = FORBIDDEN, desc = "Both were inside at once.")
@State
public class BakeryStress {
  private final GuardedCounter counter = new GuardedCounter(new Bakery(new FieldMemory(2)));

  @Actor
  public void a(II_Result r) {
    r.r1 = counter.incrementAs(0);
  }

  @Actor
  public void b(II_Result r) {
    r.r2 = counter.incrementAs(1);
  }
}
