package repair_snapshot.solution;

import interleave.memory.Memory;
import interleave.memory.ThreadID;
import interleave.snapshots.Snapshot;
import java.util.Arrays;
import java.util.List;

/** The wait-free snapshot on an ordinary array, with collects that skip the caller's own slot. */
public class BookStyle implements Snapshot<Integer> {
  private record StampedSnap(long stamp, int value, List<Integer> snap) {}

  private int n;
  private StampedSnap[] table; // Each element is an atomic register with one writer.
  private StampedSnap[] own; // Only thread i uses own[i], a copy of table[i].

  public BookStyle(Memory memory, Integer initial) {
    n = memory.threads();
    table = new StampedSnap[n];
    own = new StampedSnap[n];
    for (int i = 0; i < n; i++) {
      table[i] = new StampedSnap(0, initial, List.of());
      own[i] = table[i];
    }
  }

  @Override
  public void update(Integer value) {
    int me = ThreadID.get();
    List<Integer> snap = scan(); // It shows the old value, which the slot still holds.
    own[me] = new StampedSnap(own[me].stamp() + 1, value, snap);
    table[me] = own[me];
  }

  @Override
  public List<Integer> scan() {
    boolean[] moved = new boolean[n];
    StampedSnap[] oldCopy = collect();
    while (true) {
      StampedSnap[] newCopy = collect();
      boolean clean = true;
      for (int j = 0; j < n; j++) {
        if (oldCopy[j].stamp() != newCopy[j].stamp()) {
          if (moved[j]) {
            return newCopy[j].snap(); // The same thread's second move began inside this scan.
          }
          moved[j] = true;
          clean = false;
        }
      }
      if (clean) {
        Integer[] result = new Integer[n];
        for (int j = 0; j < n; j++) {
          result[j] = newCopy[j].value();
        }
        return Arrays.asList(result);
      }
      oldCopy = newCopy;
    }
  }

  private StampedSnap[] collect() {
    int me = ThreadID.get();
    StampedSnap[] copy = new StampedSnap[n];
    for (int j = 0; j < n; j++) {
      copy[j] = j == me ? own[me] : table[j];
    }
    return copy;
  }
}
