package interleave.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/**
 * {@link VolatileArrayStress} mended: with a volatile field for each flag, one thread sees the
 * other.
 */
@JCStressTest
@Outcome(id = "0, 1", expect = ACCEPTABLE, desc = "A went first.")
@Outcome(id = "1, 0", expect = ACCEPTABLE, desc = "B went first.")
@Outcome(id = "1, 1", expect = ACCEPTABLE, desc = "Each saw the other's flag.")
@Outcome(id = "0, 0", expect = FORBIDDEN, desc = "Neither saw the other's flag.")
@State
public class VolatileFieldsStress {
  private volatile int flagA;
  private volatile int flagB;

  @Actor
  public void a(II_Result r) {
    flagA = 1;
    r.r1 = flagB;
  }

  @Actor
  public void b(II_Result r) {
    flagB = 1;
    r.r2 = flagA;
  }
}
