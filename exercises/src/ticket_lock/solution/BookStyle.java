package ticket_lock.solution;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;

/** The same lock with a plain loop. Each thread remembers its ticket for unlock(). */
public class BookStyle {
  private int n;
  private RmwRegister<Integer> next;
  private Register<Integer> serving;

  @SuppressWarnings("ThreadLocalUsage") // One for each lock.
  private ThreadLocal<Integer> myTicket = new ThreadLocal<>();

  public BookStyle(Memory memory, RmwRegister<Integer> next, Register<Integer> serving) {
    n = memory.threads();
    this.next = next;
    this.serving = serving;
  }

  /** The doorway. At most n tickets are in use at once, so numbers modulo n never clash. */
  public int takeTicket() {
    int ticket = next.getAndUpdate(t -> (t + 1) % n);
    myTicket.set(ticket);
    return ticket;
  }

  public void awaitTurn(int ticket) {
    while (serving.read() != ticket) {}
  }

  public void unlock() {
    serving.write((myTicket.get() + 1) % n);
  }
}
