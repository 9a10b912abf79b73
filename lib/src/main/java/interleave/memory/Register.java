package interleave.memory;

/** A shared variable. What overlapping calls return depends on its {@link Strength}. */
public interface Register<T> {
  /** Returns the register's value. */
  T read();

  /** Replaces the register's value. */
  void write(T value);
}
