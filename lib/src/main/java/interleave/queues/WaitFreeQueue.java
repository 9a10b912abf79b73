package interleave.queues;

import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import java.util.List;

/**
 * A bounded queue for one enqueuer and one dequeuer, from atomic cells and no lock (Lamport, 1983).
 * Wait-free: at most four steps a call. It is linearizable because {@code head} and {@code tail}
 * then have one writer each. Nothing stops a second enqueuer or dequeuer, so that you can watch it
 * fail.
 */
public final class WaitFreeQueue<T> implements FifoQueue<T> {
  private final Register<Integer> head; // How many items have left.
  private final Register<Integer> tail; // How many items have entered.
  private final List<Register<T>> items; // A ring: item k is in slot k % capacity.

  /** An empty queue with room for {@code capacity} items. */
  @SuppressWarnings("NullAway") // A slot is filled before it is read.
  public WaitFreeQueue(Memory memory, int capacity) {
    if (capacity < 1) {
      throw new MisuseException("A queue needs a capacity of at least 1, not " + capacity + ".");
    }
    head = memory.atomic("head", 0);
    tail = memory.atomic("tail", 0);
    items = memory.array("items", capacity, null);
  }

  @Override
  public void enq(T item) {
    int last = tail.read();
    if (last - head.read() == items.size()) { // Linearization point, if full.
      throw new FullException();
    }
    items.get(last % items.size()).write(item);
    tail.write(last + 1); // Linearization point.
  }

  @Override
  public T deq() {
    int first = head.read();
    if (tail.read() == first) { // Linearization point, if empty.
      throw new EmptyException();
    }
    T item = items.get(first % items.size()).read();
    head.write(first + 1); // Linearization point.
    return item;
  }
}
