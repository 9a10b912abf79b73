package interleave.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.registers.AtomicSrswRegister;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Two reads during a write of the atomic SRSW register never go back in time. */
@JCStressTest
@Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "Both reads came before the write.")
@Outcome(id = "0, 1", expect = ACCEPTABLE, desc = "The write came between the reads.")
@Outcome(id = "1, 1", expect = ACCEPTABLE, desc = "Both reads came after the write.")
@Outcome(id = "1, 0", expect = FORBIDDEN, desc = "New, then old.")
@State
public class SrswStress {
  private final Memory memory = new FieldMemory(2);
  private final Register<Integer> register =
      new AtomicSrswRegister<>(memory, memory.cell("r", 0).readBy(0).writtenBy(1));

  @Actor
  public void reader(II_Result r) {
    FieldMemory.actAs(0);
    r.r1 = register.read();
    r.r2 = register.read();
  }

  @Actor
  public void writer() {
    FieldMemory.actAs(1);
    register.write(1);
  }
}
