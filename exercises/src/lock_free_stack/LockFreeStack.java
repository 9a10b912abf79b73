package lock_free_stack;

import interleave.memory.Memory;
import interleave.memory.RmwRegister;
import java.util.List;

/** A stack in one compare-and-set cell, where no thread can hold up the others. */
public class LockFreeStack {
  private final Memory memory;
  private final RmwRegister<List<Integer>> items;

  public LockFreeStack(Memory memory, RmwRegister<List<Integer>> items) {
    this.memory = memory;
    this.items = items;
  }

  public void push(int item) {
    throw new UnsupportedOperationException("Write push().");
  }

  public int pop() {
    throw new UnsupportedOperationException("Write pop().");
  }
}
