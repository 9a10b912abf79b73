package repair_ring_queue.solution;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.queues.EmptyException;
import interleave.queues.FifoQueue;
import interleave.queues.FullException;
import java.util.ArrayList;
import java.util.List;

/** Lamport's queue, with a slot that is always free. Each thread remembers its own index. */
public class BookStyle implements FifoQueue<Integer> {
  private int length;
  private List<Register<Integer>> items = new ArrayList<>();
  private Register<Integer> head;
  private Register<Integer> tail;
  private int myHead = 0; // Only the dequeuer uses this,
  private int myTail = 0; // and only the enqueuer this.

  public BookStyle(Memory memory, int capacity) {
    length = capacity + 1;
    for (int i = 0; i < length; i++) {
      items.add(cell(memory, "items[" + i + "]", 10));
    }
    head = cell(memory, "head", length);
    tail = cell(memory, "tail", length);
  }

  @Override
  public void enq(Integer x) {
    int next = (myTail + 1) % length;
    if (next == head.read()) {
      throw new FullException();
    }
    items.get(myTail).write(x);
    myTail = next;
    tail.write(myTail);
  }

  @Override
  public Integer deq() {
    if (myHead == tail.read()) {
      throw new EmptyException();
    }
    int x = items.get(myHead).read(); // Before the slot is handed back.
    myHead = (myHead + 1) % length;
    head.write(myHead);
    return x;
  }

  /** A cell that starts at 0 and holds 0 to {@code values - 1}. */
  private static Register<Integer> cell(Memory memory, String name, int values) {
    List<Integer> range = new ArrayList<>();
    for (int value = 0; value < values; value++) {
      range.add(value);
    }
    return memory.atomic(memory.cell(name, 0).holding(range));
  }
}
