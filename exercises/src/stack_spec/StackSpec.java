package stack_spec;

import interleave.check.Spec;
import interleave.history.Op;
import java.util.List;

/** The sequential specification of a stack with room for {@code capacity} items. */
public class StackSpec implements Spec<List<Integer>> {
  private final int capacity;

  public StackSpec(int capacity) {
    this.capacity = capacity;
  }

  @Override
  public List<Integer> initial() {
    throw new UnsupportedOperationException("Write initial().");
  }

  @Override
  public Next<List<Integer>> apply(List<Integer> state, int thread, Op op) {
    throw new UnsupportedOperationException("Write apply().");
  }
}
