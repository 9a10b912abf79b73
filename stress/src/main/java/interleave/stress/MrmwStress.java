package interleave.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.registers.AtomicMrmwRegister;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/**
 * Two threads each write the atomic MRMW register and read it. They agree on which write was last.
 */
@JCStressTest
@Outcome(id = "1, 1", expect = ACCEPTABLE, desc = "Both read A's write.")
@Outcome(id = "2, 2", expect = ACCEPTABLE, desc = "Both read B's write.")
@Outcome(id = "1, 2", expect = ACCEPTABLE, desc = "Each read its own write.")
@Outcome(id = "2, 1", expect = FORBIDDEN, desc = "Each took the other's write for the later one.")
@State
public class MrmwStress {
  private final Memory memory = new FieldMemory(2);
  private final Register<Integer> register = new AtomicMrmwRegister<>(memory, memory.cell("r", 0));

  @Actor
  public void a(II_Result r) {
    FieldMemory.actAs(0);
    register.write(1);
    r.r1 = register.read();
  }

  @Actor
  public void b(II_Result r) {
    FieldMemory.actAs(1);
    register.write(2);
    r.r2 = register.read();
  }
}
