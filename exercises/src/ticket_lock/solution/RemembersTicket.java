package ticket_lock.solution;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;

/** Uses n + 1 numbers, and remembers its ticket so that unlock() is one write. */
public class RemembersTicket {
  private final Memory memory;
  private final RmwRegister<Integer> next;
  private final Register<Integer> serving;
  private final Local<Integer> held;

  public RemembersTicket(Memory memory, RmwRegister<Integer> next, Register<Integer> serving) {
    this.memory = memory;
    this.next = next;
    this.serving = serving;
    this.held = memory.local("held", 0);
  }

  /** The doorway. Its result is passed to awaitTurn. */
  public int takeTicket() {
    return next.getAndUpdate(ticket -> (ticket + 1) % (memory.threads() + 1));
  }

  /** Returns when the caller may enter the critical section. */
  public void awaitTurn(int ticket) {
    memory.await(() -> serving.read() == ticket);
    held.set(ticket);
  }

  public void unlock() {
    serving.write((held.get() + 1) % (memory.threads() + 1));
  }
}
