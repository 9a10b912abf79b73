package ticket_lock.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;

/** Rounds n up to a power of two, so with five threads its numbers run up to 7. */
public class RoundsUpTheNumbers {
  private final Memory memory;
  private final RmwRegister<Integer> next;
  private final Register<Integer> serving;

  public RoundsUpTheNumbers(Memory memory, RmwRegister<Integer> next, Register<Integer> serving) {
    this.memory = memory;
    this.next = next;
    this.serving = serving;
  }

  /** The doorway. Its result is passed to awaitTurn. */
  public int takeTicket() {
    return next.getAndUpdate(ticket -> (ticket + 1) % numbers());
  }

  /** Returns when the caller may enter the critical section. */
  public void awaitTurn(int ticket) {
    memory.await(() -> serving.read() == ticket);
  }

  private int numbers() {
    return Integer.highestOneBit(2 * memory.threads() - 1);
  }

  public void unlock() {
    serving.write((serving.read() + 1) % numbers());
  }
}
