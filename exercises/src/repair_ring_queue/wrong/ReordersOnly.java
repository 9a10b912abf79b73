package repair_ring_queue.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.queues.EmptyException;
import interleave.queues.FifoQueue;
import interleave.queues.FullException;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the item before it frees the slot, but both threads still update size. */
public class ReordersOnly implements FifoQueue<Integer> {
  private final int capacity;
  private final List<Register<Integer>> items;
  private final Register<Integer> head; // Where the next item leaves.
  private final Register<Integer> tail; // Where the next item enters.
  private final Register<Integer> size;

  public ReordersOnly(Memory memory, int capacity) {
    this.capacity = capacity;
    items =
        IntStream.range(0, capacity).mapToObj(i -> cell(memory, "items[" + i + "]", 10)).toList();
    head = cell(memory, "head", capacity);
    tail = cell(memory, "tail", capacity);
    size = cell(memory, "size", capacity + 1);
  }

  @Override
  public void enq(Integer item) {
    int count = size.read();
    if (count == capacity) {
      throw new FullException();
    }
    int last = tail.read();
    items.get(last).write(item);
    tail.write((last + 1) % capacity);
    size.write(size.read() + 1);
  }

  @Override
  public Integer deq() {
    int count = size.read();
    if (count == 0) {
      throw new EmptyException();
    }
    int first = head.read();
    int item = items.get(first).read();
    head.write((first + 1) % capacity);
    size.write(size.read() - 1);
    return item;
  }

  /** A cell that starts at 0 and holds 0 to {@code values - 1}. */
  private static Register<Integer> cell(Memory memory, String name, int values) {
    return memory.atomic(memory.cell(name, 0).holding(IntStream.range(0, values).boxed().toList()));
  }
}
