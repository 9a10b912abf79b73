package snapshot_counter.wrong;

import interleave.memory.Memory;
import interleave.snapshots.Snapshot;
import java.util.List;
import java.util.Optional;

/** Repeats a scan that was right the first time, and may never finish. */
public class ScansUntilSteady {
  private final Memory memory;
  private final Snapshot<Integer> snapshot;

  public ScansUntilSteady(Memory memory, Snapshot<Integer> snapshot) {
    this.memory = memory;
    this.snapshot = snapshot;
  }

  public void inc() {
    snapshot.update(snapshot.scan().get(memory.me()) + 1);
  }

  public void dec() {
    snapshot.update(snapshot.scan().get(memory.me()) - 1);
  }

  public int get() {
    return memory.retry(
        () -> {
          List<Integer> view = snapshot.scan();
          return view.equals(snapshot.scan())
              ? Optional.of(view.stream().mapToInt(Integer::intValue).sum())
              : Optional.empty();
        });
  }
}
