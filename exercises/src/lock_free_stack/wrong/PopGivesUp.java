package lock_free_stack.wrong;

import interleave.memory.Memory;
import interleave.memory.RmwRegister;
import interleave.queues.EmptyException;
import java.util.ArrayList;
import java.util.List;

/** Takes the stack for empty after losing ten races. */
public class PopGivesUp {
  private final Memory memory;
  private final RmwRegister<List<Integer>> items;

  public PopGivesUp(Memory memory, RmwRegister<List<Integer>> items) {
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
    for (int lost = 0; ; lost++) {
      List<Integer> seen = items.read();
      if (seen.isEmpty() || lost == 10) {
        throw new EmptyException();
      }
      if (items.compareAndSet(seen, seen.subList(0, seen.size() - 1))) {
        return seen.get(seen.size() - 1);
      }
    }
  }
}
