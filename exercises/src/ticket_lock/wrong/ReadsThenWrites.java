package ticket_lock.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;

/** Takes a ticket in two steps, so two threads can get the same one. */
public class ReadsThenWrites {
  private final Memory memory;
  private final RmwRegister<Integer> next;
  private final Register<Integer> serving;

  public ReadsThenWrites(Memory memory, RmwRegister<Integer> next, Register<Integer> serving) {
    this.memory = memory;
    this.next = next;
    this.serving = serving;
  }

  /** The doorway. Its result is passed to awaitTurn. */
  public int takeTicket() {
    int ticket = next.read();
    next.write((ticket + 1) % memory.threads());
    return ticket;
  }

  /** Returns when the caller may enter the critical section. */
  public void awaitTurn(int ticket) {
    memory.await(() -> serving.read() == ticket);
  }

  public void unlock() {
    serving.write((serving.read() + 1) % memory.threads());
  }
}
