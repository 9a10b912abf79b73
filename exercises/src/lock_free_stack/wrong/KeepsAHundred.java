package lock_free_stack.wrong;

import interleave.memory.Memory;
import interleave.memory.RmwRegister;
import interleave.queues.EmptyException;
import java.util.ArrayList;
import java.util.List;

/** Pushes nothing onto a stack of 100 items. */
public class KeepsAHundred {
  private final Memory memory;
  private final RmwRegister<List<Integer>> items;

  public KeepsAHundred(Memory memory, RmwRegister<List<Integer>> items) {
    this.memory = memory;
    this.items = items;
  }

  public void push(int item) {
    while (true) {
      List<Integer> seen = items.read();
      List<Integer> after = new ArrayList<>(seen);
      if (after.size() < 100) {
        after.add(item);
      }
      if (items.compareAndSet(seen, List.copyOf(after))) {
        return;
      }
    }
  }

  public int pop() {
    while (true) {
      List<Integer> seen = items.read();
      if (seen.isEmpty()) {
        throw new EmptyException();
      }
      if (items.compareAndSet(seen, seen.subList(0, seen.size() - 1))) {
        return seen.get(seen.size() - 1);
      }
    }
  }
}
