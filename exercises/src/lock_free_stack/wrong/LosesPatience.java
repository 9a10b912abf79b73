package lock_free_stack.wrong;

import interleave.memory.Memory;
import interleave.memory.RmwRegister;
import interleave.queues.EmptyException;
import java.util.ArrayList;
import java.util.List;

/** Forces its item in with a write after losing a hundred races. */
public class LosesPatience {
  private final Memory memory;
  private final RmwRegister<List<Integer>> items;

  public LosesPatience(Memory memory, RmwRegister<List<Integer>> items) {
    this.memory = memory;
    this.items = items;
  }

  public void push(int item) {
    for (int lost = 0; ; lost++) {
      List<Integer> seen = items.read();
      List<Integer> after = new ArrayList<>(seen);
      after.add(item);
      if (lost == 100) {
        items.write(List.copyOf(after));
        return;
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
