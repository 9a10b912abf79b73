package interleave.queues;

import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import java.util.List;

/**
 * A bounded queue for any number of threads: a ring of cells behind one lock (Herlihy and Shavit,
 * chapter 3). Each call is linearized while it holds the lock. Blocking: a thread that halts there
 * stops all the others. At most four steps a call, besides the lock's.
 */
public final class LockBasedQueue<T> implements FifoQueue<T> {
  private final Lock lock;
  private final Register<Integer> head; // How many items have left.
  private final Register<Integer> tail; // How many items have entered.
  private final List<Register<T>> items; // A ring: item k is in slot k % capacity.

  /** An empty queue with room for {@code capacity} items. */
  @SuppressWarnings("NullAway") // A slot is filled before it is read.
  public LockBasedQueue(Memory memory, int capacity) {
    if (capacity < 1) {
      throw new MisuseException("A queue needs a capacity of at least 1, not " + capacity + ".");
    }
    lock = memory.lock("lock");
    head = memory.atomic("head", 0);
    tail = memory.atomic("tail", 0);
    items = memory.array("items", capacity, null);
  }

  @Override
  public void enq(T item) {
    lock.lock(); // Linearization point.
    try {
      int last = tail.read();
      if (last - head.read() == items.size()) {
        throw new FullException();
      }
      items.get(last % items.size()).write(item);
      tail.write(last + 1);
    } finally {
      lock.unlock();
    }
  }

  @Override
  public T deq() {
    lock.lock(); // Linearization point.
    try {
      int first = head.read();
      if (tail.read() == first) {
        throw new EmptyException();
      }
      T item = items.get(first % items.size()).read();
      head.write(first + 1);
      return item;
    } finally {
      lock.unlock();
    }
  }
}
