package stack_spec.solution;

import interleave.check.Spec;
import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import java.util.ArrayList;
import java.util.List;

/** One case for each line of the specification. The top is the last item. */
public class BookStyle implements Spec<List<Object>> {
  private int capacity;

  public BookStyle(int capacity) {
    this.capacity = capacity;
  }

  @Override
  public List<Object> initial() {
    return new ArrayList<>();
  }

  @Override
  public Next<List<Object>> apply(List<Object> state, int thread, Op op) {
    List<Object> items = new ArrayList<>(state); // Only the copy is ever changed.
    int top = items.size() - 1;
    Object result;
    if (op.method().equals("push")) {
      if (items.size() == capacity) {
        result = Thrown.FULL;
      } else {
        items.add(op.arg());
        result = Call.VOID;
      }
    } else if (op.method().equals("pop")) {
      result = top < 0 ? Thrown.EMPTY : items.remove(top);
    } else if (op.method().equals("peek")) {
      result = top < 0 ? Thrown.EMPTY : items.get(top);
    } else {
      throw new IllegalArgumentException("A stack has no " + op.method());
    }
    return Spec.next(items, result);
  }
}
