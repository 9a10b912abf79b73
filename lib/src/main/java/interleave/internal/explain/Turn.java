package interleave.internal.explain;

import interleave.internal.Names;
import interleave.memory.MisuseException;

/** One step of a schedule: a thread, and which of its choices it takes, or "". */
public record Turn(int thread, String choice) {
  /** The error for a turn that cannot be taken; {@code step} counts from 1. */
  public MisuseException refused(int step, String why) {
    return new MisuseException(
        "Step " + step + " of the schedule is " + this + ", but " + why + ".");
  }

  /** Refuses the turn unless its thread is one of so many. */
  public void requireAmong(int threads, int step) {
    if (thread >= threads) {
      throw refused(step, "the threads are " + Names.and(Names.threads(threads)));
    }
  }

  /** The error for a turn of a thread that has no call left. */
  public MisuseException tooLate(int step) {
    return refused(step, Names.thread(thread) + " has finished all its calls by then");
  }

  @Override
  public String toString() {
    return Names.thread(thread) + (choice.isEmpty() ? "" : ":" + choice);
  }
}
