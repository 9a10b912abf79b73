package ticket_lock.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;
import java.util.Optional;

/** Its doorway can lose a race again and again. */
public class RetriesForTicket {
  private final Memory memory;
  private final RmwRegister<Integer> next;
  private final Register<Integer> serving;

  public RetriesForTicket(Memory memory, RmwRegister<Integer> next, Register<Integer> serving) {
    this.memory = memory;
    this.next = next;
    this.serving = serving;
  }

  /** The doorway. Its result is passed to awaitTurn. */
  public int takeTicket() {
    return memory.retry(
        () -> {
          int ticket = next.read();
          return next.compareAndSet(ticket, (ticket + 1) % memory.threads())
              ? Optional.of(ticket)
              : Optional.empty();
        });
  }

  /** Returns when the caller may enter the critical section. */
  public void awaitTurn(int ticket) {
    memory.await(() -> serving.read() == ticket);
  }

  public void unlock() {
    serving.write((serving.read() + 1) % memory.threads());
  }
}
