package interleave.queues;

/** A bounded first-in-first-out queue whose calls fail rather than wait for room or an item. */
public interface FifoQueue<T> {
  /** Adds an item at the tail, or throws {@link FullException}. */
  void enq(T item);

  /** Removes the item at the head, or throws {@link EmptyException}. */
  T deq();
}
