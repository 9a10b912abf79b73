package ticket_lock.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;

/** Never wraps, and waits with == on Integer objects, which fails from 128 up. */
public class ComparesBoxes {
  private final Memory memory;
  private final RmwRegister<Integer> next;
  private final Register<Integer> serving;

  public ComparesBoxes(Memory memory, RmwRegister<Integer> next, Register<Integer> serving) {
    this.memory = memory;
    this.next = next;
    this.serving = serving;
  }

  /** The doorway. Its result is passed to awaitTurn. */
  public int takeTicket() {
    return next.getAndUpdate(ticket -> ticket + 1);
  }

  /** Returns when the caller may enter the critical section. */
  @SuppressWarnings({"BoxedPrimitiveEquality", "ReferenceEquality"}) // The mistake.
  public void awaitTurn(int ticket) {
    Integer mine = ticket;
    memory.await(() -> serving.read() == mine);
  }

  public void unlock() {
    serving.write(serving.read() + 1);
  }
}
