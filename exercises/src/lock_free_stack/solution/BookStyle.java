package lock_free_stack.solution;

import interleave.memory.Memory;
import interleave.memory.RmwRegister;
import interleave.queues.EmptyException;
import java.util.ArrayList;
import java.util.List;

/** Treiber's stack: each call is one attempt, repeated until its compare-and-set succeeds. */
public class BookStyle {
  private RmwRegister<List<Integer>> items; // The top is the last item.

  public BookStyle(Memory memory, RmwRegister<List<Integer>> items) {
    this.items = items;
  }

  public void push(int item) {
    while (!tryPush(item)) {
      // Another call has succeeded, so start again.
    }
  }

  public int pop() {
    while (true) {
      List<Integer> before = items.read();
      if (before.isEmpty()) {
        throw new EmptyException();
      }
      List<Integer> after = new ArrayList<>(before);
      int top = after.remove(after.size() - 1);
      if (items.compareAndSet(before, List.copyOf(after))) {
        return top;
      }
    }
  }

  private boolean tryPush(int item) {
    List<Integer> before = items.read();
    List<Integer> after = new ArrayList<>(before);
    after.add(item);
    return items.compareAndSet(before, List.copyOf(after));
  }
}
