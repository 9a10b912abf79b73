package interleave.pitfalls;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.snapshots.Snapshot;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The wait-free snapshot borrowing from a thread that has moved only once. Not linearizable: that
 * thread may have taken its view before this scan began, and missed an update that has since
 * finished.
 */
public final class OneMoveSnapshot<T> implements Snapshot<T> {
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
  public OneMoveSnapshot(Memory memory, T initial) {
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
    List<Entry<T>> older = collect();
    List<Entry<T>> newer = collect();
    int mover = firstMover(older, newer);
    if (mover < 0) {
      return newer.stream().map(Entry::value).toList();
    }
    return newer.get(mover).view(); // Wrong: it takes a second move to show that a view is fresh.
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
