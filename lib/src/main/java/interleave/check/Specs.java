package interleave.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sequential specifications that come with the kit. Each also knows the JDK's names for its
 * methods, so that a recorded JDK class can be checked as it is, and takes them in any case and
 * under their usual synonyms. Whole numbers are compared by value, and {@code null} stands for nil.
 */
public final class Specs {
  private Specs() {}

  /** A register: {@code read()} and {@code write(v)}, or {@code get} and {@code set}. */
  public static Spec<?> register(@Nullable Object initial) {
    return RegisterSpec.plain(initial, null);
  }

  /** A register that holds only values in {@code range}: even a safe one returns no others. */
  public static Spec<?> register(@Nullable Object initial, List<?> range) {
    return RegisterSpec.plain(initial, range);
  }

  /** A register with {@code cas(expected, new)}, which gives true or false. */
  public static Spec<?> casRegister(@Nullable Object initial) {
    return RegisterSpec.withCas(initial);
  }

  /** A FIFO queue: {@code enq(x)}, and {@code deq()}, which may give {@code Thrown.EMPTY}. */
  public static Spec<?> queue() {
    return new QueueSpec(QueueSpec.UNBOUNDED);
  }

  /** A queue whose {@code enq} gives {@code Thrown.FULL} when it holds {@code capacity} items. */
  public static Spec<?> queue(int capacity) {
    return new QueueSpec(positive(capacity, "A queue's capacity"));
  }

  /** A stack: {@code push(x)}, and {@code pop()}, which may give {@code Thrown.EMPTY}. */
  public static Spec<?> stack() {
    return new StackSpec();
  }

  /** A counter from 0: {@code inc()}, {@code get()}, {@code getAndIncrement()} and the like. */
  public static Spec<?> counter() {
    return counter(0);
  }

  /** A counter that starts at {@code initial}. */
  public static Spec<?> counter(long initial) {
    return new CounterSpec(initial);
  }

  /** A set: {@code add(x)}, {@code remove(x)} and {@code contains(x)} give true or false. */
  public static Spec<?> set() {
    return new SetSpec();
  }

  /** A snapshot: {@code update(v)} sets the caller's slot, and {@code scan()} lists all slots. */
  public static Spec<?> snapshot(int threads, @Nullable Object initial) {
    return new SnapshotSpec(positive(threads, "A snapshot's number of threads"), initial);
  }

  /** A lock: {@code lock()} returns only when it is free, and the holder calls {@code unlock()}. */
  public static Spec<?> lock() {
    return new LockSpec();
  }

  /**
   * A read-write lock: {@code readLock()} waits for a writer, and {@code writeLock()} for every
   * other holder. The holders call {@code readUnlock()} and {@code writeUnlock()}.
   */
  public static Spec<?> readWriteLock() {
    return new ReadWriteLockSpec();
  }

  /**
   * A semaphore: {@code acquire()} waits for a permit, and any thread may {@code release()} one.
   */
  public static Spec<?> semaphore(int permits) {
    return new SemaphoreSpec(permits);
  }

  /**
   * A barrier: no thread's k-th {@code await()} returns before every thread has begun its k-th. It
   * counts as linearizable if so, though the calls of a round take effect together.
   */
  public static Spec<?> barrier(int threads) {
    return new BarrierSpec(positive(threads, "A barrier's number of threads"));
  }

  /** Consensus: every {@code decide(v)} gives the value of the first. */
  public static Spec<?> consensus() {
    return new ConsensusSpec();
  }

  /**
   * The same object, but a call waits where it would give {@code Thrown.EMPTY} or {@code
   * Thrown.FULL}, as a blocking queue's {@code put(x)} and {@code take()} do.
   */
  public static Spec<?> waiting(Spec<?> spec) {
    return new WaitingSpec<>(spec);
  }

  private static int positive(int value, String what) {
    if (value < 1) {
      throw new IllegalArgumentException(what + " must be at least 1, not " + value + ".");
    }
    return value;
  }
}
