package stack_spec.wrong;

import interleave.check.Spec;
import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Compares its size and capacity as objects, so it is never full from 128 up. */
public class ComparesBoxes implements Spec<List<Integer>> {
  private final Integer capacity;

  public ComparesBoxes(int capacity) {
    this.capacity = capacity;
  }

  @Override
  public List<Integer> initial() {
    return List.of();
  }

  @Override
  public Next<List<Integer>> apply(List<Integer> state, int thread, Op op) {
    return switch (op.method()) {
      case "push" -> push(state, (Integer) Objects.requireNonNull(op.arg()));
      case "pop" -> state.isEmpty() ? Spec.next(state, Thrown.EMPTY) : pop(state);
      case "peek" -> Spec.next(state, state.isEmpty() ? Thrown.EMPTY : state.get(state.size() - 1));
      default -> throw new IllegalArgumentException("A stack has no " + op.method());
    };
  }

  private Next<List<Integer>> push(List<Integer> state, Integer item) {
    Object size = state.size();
    if (size == capacity) {
      return Spec.next(state, Thrown.FULL);
    }
    List<Integer> after = new ArrayList<>(state);
    after.add(item);
    return Spec.next(List.copyOf(after), Call.VOID);
  }

  private static Next<List<Integer>> pop(List<Integer> state) {
    List<Integer> after = new ArrayList<>(state);
    Integer top = after.remove(after.size() - 1);
    return Spec.next(List.copyOf(after), top);
  }
}
