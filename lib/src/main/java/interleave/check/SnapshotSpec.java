package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An atomic snapshot: thread i updates slot i, and a scan gives every slot. */
final class SnapshotSpec extends ShippedSpec<List<@Nullable Object>> {
  private final List<@Nullable Object> initial;

  SnapshotSpec(int slots, @Nullable Object initial) {
    super("snapshot", "update(v)", "scan()");
    this.initial = Collections.nCopies(slots, Values.plain(initial));
  }

  static boolean isScan(Call call) {
    return call.op().args().isEmpty();
  }

  @Override
  public List<@Nullable Object> initial() {
    return initial;
  }

  @Override
  void require(int thread, Op op) {
    super.require(thread, op);
    if (!op.args().isEmpty() && thread >= initial.size()) {
      throw new IllegalArgumentException(
          "This snapshot has slots for threads 0 to %d, so thread %d cannot update it."
              .formatted(initial.size() - 1, thread));
    }
  }

  @Override
  Next<List<@Nullable Object>> step(List<@Nullable Object> slots, int thread, Op op) {
    if (op.args().isEmpty()) {
      return Spec.next(slots, slots);
    }
    List<@Nullable Object> changed = new ArrayList<>(slots);
    changed.set(thread, Values.plain(op.arg()));
    return Spec.next(Collections.unmodifiableList(changed), Call.VOID);
  }

  @Override
  boolean observes(Call call) {
    return isScan(call);
  }
}
