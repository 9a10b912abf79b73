package interleave.internal;

/** How the user's code learns which thread it is. Explored and live runs must agree on this. */
public final class ThreadIds {
  /** The id of a program's first thread, out of the way of those that count from 0. */
  public static final long MAIN = 999;

  private ThreadIds() {}

  /** What {@code getName()} gives for a thread that nobody has named. */
  public static String name(long id) {
    return "Thread-" + id;
  }

  /** Whether a class of this simple name is taken to hand out ids. */
  public static boolean handsOut(String simpleName) {
    return simpleName.equalsIgnoreCase("ThreadID");
  }
}
