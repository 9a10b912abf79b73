package snapshot_counter.solution;

import interleave.memory.Memory;
import interleave.memory.ThreadID;
import interleave.snapshots.Snapshot;
import java.util.List;

/** Each thread counts its own calls, and publishes that count in its slot. */
public class BookStyle {
  private Snapshot<Integer> snapshot;
  private int[] count; // Only thread i uses count[i].

  public BookStyle(Memory memory, Snapshot<Integer> snapshot) {
    this.snapshot = snapshot;
    count = new int[memory.threads()];
  }

  public void inc() {
    int me = ThreadID.get();
    count[me]++;
    snapshot.update(count[me]);
  }

  public void dec() {
    int me = ThreadID.get();
    count[me]--;
    snapshot.update(count[me]);
  }

  public int get() {
    List<Integer> view = snapshot.scan(); // One scan, so all the counts are of one instant.
    int sum = 0;
    for (int j = 0; j < view.size(); j++) {
      sum += view.get(j);
    }
    return sum;
  }
}
