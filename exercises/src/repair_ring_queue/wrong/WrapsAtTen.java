package repair_ring_queue.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.queues.EmptyException;
import interleave.queues.FifoQueue;
import interleave.queues.FullException;
import java.util.List;
import java.util.stream.IntStream;

/** Counts modulo 10, which skips a slot at the wrap unless the capacity divides 10. */
public class WrapsAtTen implements FifoQueue<Integer> {
  private final int capacity;
  private final List<Register<Integer>> items;
  private final Register<Integer> head; // Where the next item leaves.
  private final Register<Integer> tail; // Where the next item enters.

  public WrapsAtTen(Memory memory, int capacity) {
    this.capacity = capacity;
    items =
        IntStream.range(0, capacity).mapToObj(i -> cell(memory, "items[" + i + "]", 10)).toList();
    head = cell(memory, "head", 10);
    tail = cell(memory, "tail", 10);
  }

  @Override
  public void enq(Integer item) {
    int last = tail.read();
    if (Math.floorMod(last - head.read(), 10) == capacity) {
      throw new FullException();
    }
    items.get(last % capacity).write(item);
    tail.write((last + 1) % 10);
  }

  @Override
  public Integer deq() {
    int first = head.read();
    if (first == tail.read()) {
      throw new EmptyException();
    }
    int item = items.get(first % capacity).read();
    head.write((first + 1) % 10);
    return item;
  }

  /** A cell that starts at 0 and holds 0 to {@code values - 1}. */
  private static Register<Integer> cell(Memory memory, String name, int values) {
    return memory.atomic(memory.cell(name, 0).holding(IntStream.range(0, values).boxed().toList()));
  }
}
