package ticket_lock.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;

/** Has no queue: whoever looks at the right moment gets in. */
public class TestAndSet {
  private final Memory memory;
  private final RmwRegister<Integer> next;
  private final Register<Integer> serving;

  public TestAndSet(Memory memory, RmwRegister<Integer> next, Register<Integer> serving) {
    this.memory = memory;
    this.next = next;
    this.serving = serving;
  }

  /** The doorway. Its result is passed to awaitTurn. */
  public int takeTicket() {
    return 0;
  }

  /** Returns when the caller may enter the critical section. */
  public void awaitTurn(int ticket) {
    memory.await(() -> next.getAndSet(1) == 0);
  }

  public void unlock() {
    next.write(0);
  }
}
