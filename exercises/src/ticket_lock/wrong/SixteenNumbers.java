package ticket_lock.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;

/** Has no more than 16 numbers, so a larger crowd shares them. */
public class SixteenNumbers {
  private final Memory memory;
  private final RmwRegister<Integer> next;
  private final Register<Integer> serving;

  public SixteenNumbers(Memory memory, RmwRegister<Integer> next, Register<Integer> serving) {
    this.memory = memory;
    this.next = next;
    this.serving = serving;
  }

  /** The doorway. Its result is passed to awaitTurn. */
  public int takeTicket() {
    return next.getAndUpdate(ticket -> (ticket + 1) % Math.min(16, memory.threads()));
  }

  /** Returns when the caller may enter the critical section. */
  public void awaitTurn(int ticket) {
    memory.await(() -> serving.read() == ticket);
  }

  public void unlock() {
    serving.write((serving.read() + 1) % Math.min(16, memory.threads()));
  }
}
