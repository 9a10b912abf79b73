package interleave.internal.explain;

import interleave.internal.Names;

/** One step of a schedule: a thread, and which of its choices it takes, or "". */
public record Turn(int thread, String choice) {
  @Override
  public String toString() {
    return Names.thread(thread) + (choice.isEmpty() ? "" : ":" + choice);
  }
}
