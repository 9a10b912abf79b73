package interleave.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.registers.AtomicMrswRegister;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/**
 * A second reader of the atomic MRSW register never sees an older value than the first did. One
 * actor plays both readers in turn, which orders their reads and needs no third core.
 */
@JCStressTest
@Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "Both reads came before the write.")
@Outcome(id = "0, 1", expect = ACCEPTABLE, desc = "The write came between the reads.")
@Outcome(id = "1, 1", expect = ACCEPTABLE, desc = "Both reads came after the write.")
@Outcome(id = "1, 0", expect = FORBIDDEN, desc = "New, then old.")
@State
public class MrswStress {
  private final Memory memory = new FieldMemory(3);
  private final Register<Integer> register =
      new AtomicMrswRegister<>(memory, memory.cell("r", 0).readBy(0, 1).writtenBy(2));

  @Actor
  public void readers(II_Result r) {
    FieldMemory.actAs(0);
    r.r1 = register.read();
    FieldMemory.actAs(1);
    r.r2 = register.read();
  }

  @Actor
  public void writer() {
    FieldMemory.actAs(2);
    register.write(1);
  }
}
