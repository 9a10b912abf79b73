package interleave.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE_INTERESTING;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/**
 * Each thread raises its flag and reads the other's. Only the reference to the array is volatile,
 * not its elements, so both can miss the other's flag.
 */
@JCStressTest
@Outcome(id = "0, 1", expect = ACCEPTABLE, desc = "A went first.")
@Outcome(id = "1, 0", expect = ACCEPTABLE, desc = "B went first.")
@Outcome(id = "1, 1", expect = ACCEPTABLE, desc = "Each saw the other's flag.")
@Outcome(
    id = "0, 0",
    expect = ACCEPTABLE_INTERESTING,
    desc = "Neither saw the other's flag: no interleaving gives this.")
@State
public class VolatileArrayStress {
  private volatile int[] flag = new int[2];

  @Actor
  public void a(II_Result r) {
    flag[0] = 1;
    r.r1 = flag[1];
  }

  @Actor
  public void b(II_Result r) {
    flag[1] = 1;
    r.r2 = flag[0];
  }
}
