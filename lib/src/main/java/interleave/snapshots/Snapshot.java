package interleave.snapshots;

import java.util.List;

/** An array with a slot per thread, all of which can be read as if at one instant. */
public interface Snapshot<T> {
  /** Writes the calling thread's slot. */
  void update(T value);

  /** Returns every slot, in order of thread id. */
  List<T> scan();
}
