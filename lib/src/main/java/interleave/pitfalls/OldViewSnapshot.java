package interleave.pitfalls;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.snapshots.Snapshot;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The wait-free snapshot borrowing from the older collect. Not linearizable: that view may belong
 * to the thread's first move, and so may have been taken before this scan began.
 */
public final class OldViewSnapshot<T> implements Snapshot<T> {
  private record Entry<T>(long stamp, T value, List<T> view) {
    @Override
    public String toString() {
      return value + "@t" + stamp + " saw " + view;
    }
  }

  private final Memory memory;
  private final List<Register<Entry<T>>> slots;
  private final Local<Long> lastStamp;

  /** A slot per thread, each holding {@code initial}. */
  public OldViewSnapshot(Memory memory, T initial) {
    this.memory = memory;
    List<T> view = IntStream.range(0, memory.threads()).mapToObj(i -> initial).toList();
    slots = memory.perThread("slot", new Entry<>(0, initial, view));
    lastStamp = memory.local("lastStamp", 0L);
  }

  @Override
  public void update(T value) {
    lastStamp.set(lastStamp.get() + 1);
    Entry<T> entry = new Entry<>(lastStamp.get(), value, scan());
    slots.get(memory.me()).write(entry);
  }

  @Override
  public List<T> scan() {
    boolean[] moved = new boolean[slots.size()];
    List<Entry<T>> older = collect();
    while (true) {
      List<Entry<T>> newer = collect();
      int mover = firstMover(older, newer);
      if (mover < 0) {
        return newer.stream().map(Entry::value).toList();
      }
      if (moved[mover]) {
        return older.get(mover).view(); // Wrong: only the newer view is sure to be fresh.
      }
      moved[mover] = true;
      older = newer;
    }
  }

  private List<Entry<T>> collect() {
    return slots.stream().map(Register::read).toList();
  }

  private int firstMover(List<Entry<T>> older, List<Entry<T>> newer) {
    for (int j = 0; j < slots.size(); j++) {
      if (older.get(j).stamp() != newer.get(j).stamp()) {
        return j;
      }
    }
    return -1;
  }
}
