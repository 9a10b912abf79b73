package interleave.memory;

import interleave.internal.Numbered;

/**
 * The calling thread's id, from 0, as Herlihy and Shavit's listings ask for it. In a scenario it is
 * the thread's place in the script. Other threads are numbered in the order in which they first
 * ask.
 */
public class ThreadID {
  private static int next;
  private static final ThreadLocal<Integer> ID = ThreadLocal.withInitial(ThreadID::issue);

  /** A subclass only passes the static methods on, to code in another package. */
  protected ThreadID() {}

  /** The calling thread's id. */
  public static int get() {
    return Thread.currentThread() instanceof Numbered numbered ? numbered.id() : ID.get();
  }

  /** The next new thread to ask gets 0 again. */
  public static synchronized void reset() {
    next = 0;
  }

  private static synchronized int issue() {
    return next++;
  }
}
