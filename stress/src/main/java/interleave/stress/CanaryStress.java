package interleave.stress;

import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.I_Result;

/** Always fails, to show that a forbidden outcome is noticed. It runs only when named. */
@JCStressTest
@Outcome(id = "1", expect = FORBIDDEN, desc = "Forbidden on purpose.")
@State
public class CanaryStress {
  @Actor
  public void only(I_Result r) {
    r.r1 = 1;
  }
}
