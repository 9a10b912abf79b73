package lock_free_stack.wrong;

import interleave.memory.Memory;
import interleave.memory.RmwRegister;
import interleave.queues.EmptyException;
import java.util.ArrayList;
import java.util.List;

/** Takes an equal top for an unchanged stack, though what is below it may differ. */
public class ChecksOnlyTheTop {
  private final Memory memory;
  private final RmwRegister<List<Integer>> items;

  public ChecksOnlyTheTop(Memory memory, RmwRegister<List<Integer>> items) {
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
      List<Integer> now = items.read();
      if (!now.isEmpty()
          && now.get(now.size() - 1).equals(seen.get(seen.size() - 1))
          && items.compareAndSet(now, seen.subList(0, seen.size() - 1))) {
        return seen.get(seen.size() - 1);
      }
    }
  }
}
