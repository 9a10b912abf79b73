package repair_snapshot.wrong;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.snapshots.Snapshot;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Boxes the stamps to compare them, so that from 128 up a slot always seems to move. */
public class ComparesBoxes implements Snapshot<Integer> {
  private record Entry(long stamp, int value, List<Integer> view) {
    @Override
    public String toString() {
      return value + "@t" + stamp + " saw " + view;
    }
  }

  private final Memory memory;
  private final List<Register<Entry>> slots;
  private final Local<Entry> mine; // Stands in for the caller's own slot.

  public ComparesBoxes(Memory memory, Integer initial) {
    this.memory = memory;
    Entry first =
        new Entry(0, initial, List.copyOf(Collections.nCopies(memory.threads(), initial)));
    slots = memory.perThread("slot", first);
    mine = memory.local("mine", first);
  }

  @Override
  public void update(Integer value) {
    long stamp = mine.get().stamp() + 1;
    slots.get(memory.me()).write(new Entry(stamp, value, scan()));
    mine.set(new Entry(stamp, value, List.of()));
  }

  @Override
  public List<Integer> scan() {
    boolean[] moved = new boolean[slots.size()];
    List<Entry> older = collect();
    while (true) {
      List<Entry> newer = collect();
      int mover = firstMover(older, newer);
      if (mover < 0) {
        return newer.stream().map(Entry::value).toList();
      }
      if (moved[mover]) {
        return newer.get(mover).view();
      }
      moved[mover] = true;
      older = newer;
    }
  }

  private List<Entry> collect() {
    return IntStream.range(0, slots.size())
        .mapToObj(j -> j == memory.me() ? mine.get() : slots.get(j).read())
        .toList();
  }

  private static int firstMover(List<Entry> older, List<Entry> newer) {
    for (int j = 0; j < older.size(); j++) {
      Object before = older.get(j).stamp();
      Object after = newer.get(j).stamp();
      if (before != after) {
        return j;
      }
    }
    return -1;
  }
}
