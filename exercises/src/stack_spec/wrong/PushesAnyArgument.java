package stack_spec.wrong;

import interleave.check.Spec;
import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import java.util.ArrayList;
import java.util.List;

/** Takes every call that has an argument for a push. */
public class PushesAnyArgument implements Spec<List<Integer>> {
  private final int capacity;

  public PushesAnyArgument(int capacity) {
    this.capacity = capacity;
  }

  @Override
  public List<Integer> initial() {
    return List.of();
  }

  @Override
  public Next<List<Integer>> apply(List<Integer> state, int thread, Op op) {
    if (!op.args().isEmpty() && op.arg() instanceof Integer item) {
      return push(state, item);
    }
    return switch (op.method()) {
      case "pop" -> state.isEmpty() ? Spec.next(state, Thrown.EMPTY) : pop(state);
      case "peek" -> Spec.next(state, state.isEmpty() ? Thrown.EMPTY : state.get(state.size() - 1));
      default -> throw new IllegalArgumentException("A stack has no " + op.method());
    };
  }

  private Next<List<Integer>> push(List<Integer> state, Integer item) {
    if (state.size() == capacity) {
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
