package lock_free_stack.wrong;

import interleave.memory.Memory;
import interleave.memory.RmwRegister;
import interleave.queues.EmptyException;
import java.util.ArrayList;
import java.util.List;

/** Lets -1 stand for no item, though -1 can be pushed. */
public class MinusOneForEmpty {
  private final Memory memory;
  private final RmwRegister<List<Integer>> items;

  public MinusOneForEmpty(Memory memory, RmwRegister<List<Integer>> items) {
    this.memory = memory;
    this.items = items;
  }

  public void push(int item) {
    while (true) {
      List<Integer> seen = items.read();
      List<Integer> after = new ArrayList<>(seen);
      after.add(item);
      if (items.compareAndSet(seen, List.copyOf(after))) {
        return;
      }
    }
  }

  public int pop() {
    while (true) {
      List<Integer> seen = items.read();
      int top = seen.isEmpty() ? -1 : seen.get(seen.size() - 1);
      if (top == -1) {
        throw new EmptyException();
      }
      if (items.compareAndSet(seen, seen.subList(0, seen.size() - 1))) {
        return top;
      }
    }
  }
}
