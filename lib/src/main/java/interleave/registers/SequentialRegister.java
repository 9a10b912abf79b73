package interleave.registers;

import interleave.memory.Register;

/**
 * What a register means when calls never overlap: a read returns the last value written. It is an
 * ordinary field and promises nothing to a second thread, so the explorer reports a data race.
 */
public final class SequentialRegister<T> implements Register<T> {
  private T value;

  /** A register that holds {@code initial}. */
  public SequentialRegister(T initial) {
    value = initial;
  }

  @Override
  public T read() {
    return value;
  }

  @Override
  public void write(T newValue) {
    value = newValue;
  }
}
