package repair_ring_queue;

import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.queues.EmptyException;
import interleave.queues.FifoQueue;
import interleave.queues.FullException;
import java.util.List;
import java.util.stream.IntStream;

/** A bounded queue for one enqueuer and one dequeuer, which loses items. Repair it. */
public class RepairRingQueue implements FifoQueue<Integer> {
  private final int capacity;
  private final List<Register<Integer>> items;
  private final Register<Integer> head; // Where the next item leaves.
  private final Register<Integer> tail; // Where the next item enters.
  private final Register<Integer> size;

  public RepairRingQueue(Memory memory, int capacity) {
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
    size.write(count + 1);
  }

  @Override
  public Integer deq() {
    int count = size.read();
    if (count == 0) {
      throw new EmptyException();
    }
    int first = head.read();
    size.write(count - 1);
    head.write((first + 1) % capacity);
    return items.get(first).read();
  }

  /** A cell that starts at 0 and holds 0 to {@code values - 1}. */
  private static Register<Integer> cell(Memory memory, String name, int values) {
    return memory.atomic(memory.cell(name, 0).holding(IntStream.range(0, values).boxed().toList()));
  }
}
