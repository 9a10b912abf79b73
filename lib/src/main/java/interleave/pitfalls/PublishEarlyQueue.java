package interleave.pitfalls;

import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.queues.EmptyException;
import interleave.queues.FifoQueue;
import interleave.queues.FullException;
import java.util.List;

/**
 * The wait-free queue with the tail moved before the item is stored. Not linearizable even for one
 * enqueuer and one dequeuer: the dequeuer can take whatever the slot held before.
 */
public final class PublishEarlyQueue<T> implements FifoQueue<T> {
  private final Register<Integer> head; // How many items have left.
  private final Register<Integer> tail; // How many items have entered.
  private final List<Register<T>> items; // A ring: item k is in slot k % capacity.

  /** An empty queue with room for {@code capacity} items, whose slots start as null. */
  @SuppressWarnings("NullAway") // That deq can return this null is the pitfall.
  public PublishEarlyQueue(Memory memory, int capacity) {
    this(memory, capacity, null);
  }

  /** An empty queue whose slots start as {@code blank}. */
  public PublishEarlyQueue(Memory memory, int capacity, T blank) {
    if (capacity < 1) {
      throw new MisuseException("A queue needs a capacity of at least 1, not " + capacity + ".");
    }
    head = memory.atomic("head", 0);
    tail = memory.atomic("tail", 0);
    items = memory.array("items", capacity, blank);
  }

  @Override
  public void enq(T item) {
    int last = tail.read();
    if (last - head.read() == items.size()) {
      throw new FullException();
    }
    tail.write(last + 1); // Wrong: this announces an item that is not there yet.
    items.get(last % items.size()).write(item);
  }

  @Override
  public T deq() {
    int first = head.read();
    if (tail.read() == first) {
      throw new EmptyException();
    }
    T item = items.get(first % items.size()).read();
    head.write(first + 1);
    return item;
  }
}
