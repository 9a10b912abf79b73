package interleave.snapshots;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A wait-free snapshot from an atomic MRSW register per thread (Afek, Attiya, Dolev, Gafni, Merritt
 * and Shavit, 1993). Every update first scans, and stores that view with its value. A thread seen
 * to move twice took its latest view wholly within this scan, so the scan may borrow it, and its
 * linearization point with it. Each failed double collect marks another thread, so a call takes at
 * most n + 1 collects: O(n²) reads.
 */
public final class WaitFreeSnapshot<T> implements Snapshot<T> {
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
  public WaitFreeSnapshot(Memory memory, T initial) {
    this.memory = memory;
    List<T> view = IntStream.range(0, memory.threads()).mapToObj(i -> initial).toList();
    slots = memory.perThread("slot", new Entry<>(0, initial, view));
    lastStamp = memory.local("lastStamp", 0L);
  }

  @Override
  public void update(T value) {
    lastStamp.set(lastStamp.get() + 1);
    Entry<T> entry = new Entry<>(lastStamp.get(), value, scan());
    slots.get(memory.me()).write(entry); // Linearization point.
  }

  @Override
  public List<T> scan() {
    boolean[] moved = new boolean[slots.size()];
    List<Entry<T>> older = collect();
    while (true) {
      // Linearization point, if the collects on either side agree.
      List<Entry<T>> newer = collect();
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
