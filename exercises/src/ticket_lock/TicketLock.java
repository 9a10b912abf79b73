package ticket_lock;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;

/** A first-come-first-served lock from a ticket machine and a display. */
public class TicketLock {
  private final Memory memory;
  private final RmwRegister<Integer> next;
  private final Register<Integer> serving;

  public TicketLock(Memory memory, RmwRegister<Integer> next, Register<Integer> serving) {
    this.memory = memory;
    this.next = next;
    this.serving = serving;
  }

  /** The doorway. Its result is passed to awaitTurn. */
  public int takeTicket() {
    throw new UnsupportedOperationException("Write takeTicket().");
  }

  /** Returns when the caller may enter the critical section. */
  public void awaitTurn(int ticket) {
    throw new UnsupportedOperationException("Write awaitTurn().");
  }

  public void unlock() {
    throw new UnsupportedOperationException("Write unlock().");
  }
}
