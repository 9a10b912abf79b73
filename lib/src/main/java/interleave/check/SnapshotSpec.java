package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import interleave.internal.Plain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An atomic snapshot: thread i updates slot i, and a scan gives every slot. */
final class SnapshotSpec extends ShippedSpec<List<@Nullable Object>> implements HasStart {
  private static final Methods METHODS = new Methods("update(v): write", "scan(): snapshot snap");

  private final List<@Nullable Object> initial;

  SnapshotSpec(int slots, @Nullable Object initial) {
    super("snapshot", METHODS);
    this.initial = Collections.nCopies(slots, Plain.of(initial));
  }

  static boolean isScan(Call call) {
    return call.op().args().isEmpty();
  }

  /** The calls that update this slot. */
  static int[] updates(Intervals calls, int slot) {
    return calls.where(i -> calls.call(i).thread() == slot && !isScan(calls.call(i)));
  }

  @Override
  public List<@Nullable Object> initial() {
    return initial;
  }

  @Override
  public @Nullable Object initialValue() {
    return initial.get(0);
  }

  @Override
  public Spec<?> startingAt(@Nullable Object value) {
    return new SnapshotSpec(initial.size(), value);
  }

  @Override
  public String javaCall(String literal) {
    return "Specs.snapshot(" + initial.size() + ", " + literal + ")";
  }

  @Override
  public Stream<@Nullable Object> startsSuggestedBy(Call call, List<Call> all) {
    List<@Nullable Object> seen = new ArrayList<>();
    if (Plain.of(call.result()) instanceof List<?> slots) {
      seen.addAll(slots);
    }
    return seen.stream();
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
    changed.set(thread, Plain.of(op.arg()));
    return Spec.next(Collections.unmodifiableList(changed), Call.VOID);
  }

  @Override
  boolean minds(Op op) {
    return true;
  }

  @Override
  boolean neverGives(Call call) {
    return misshapen(call, !isScan(call));
  }

  @Override
  boolean observes(Call call) {
    return isScan(call);
  }
}
