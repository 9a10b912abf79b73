package interleave.memory;

/**
 * A variable of which each thread has its own copy, kept from one call to the next. It takes the
 * place of {@link ThreadLocal}. Using it is not a step, because no other thread can see it.
 */
public interface Local<T> {
  /** Returns the calling thread's value. */
  T get();

  /** Replaces the calling thread's value. */
  void set(T value);
}
