package lock_free_stack.wrong;

import interleave.memory.Memory;
import interleave.memory.RmwRegister;
import interleave.queues.EmptyException;
import java.util.ArrayList;
import java.util.List;

/** Removes the lowest item that equals the top one. */
public class RemovesByValue {
  private final Memory memory;
  private final RmwRegister<List<Integer>> items;

  public RemovesByValue(Memory memory, RmwRegister<List<Integer>> items) {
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
      if (seen.isEmpty()) {
        throw new EmptyException();
      }
      List<Integer> after = new ArrayList<>(seen);
      after.remove(seen.get(seen.size() - 1));
      if (items.compareAndSet(seen, List.copyOf(after))) {
        return seen.get(seen.size() - 1);
      }
    }
  }
}
