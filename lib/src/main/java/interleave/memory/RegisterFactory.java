package interleave.memory;

/**
 * Supplies the registers beneath a construction: base cells, as in {@code memory::safe}, or another
 * construction, as in {@code cell -> new RegularBooleanRegister(memory, cell)}.
 */
@FunctionalInterface
public interface RegisterFactory<T> {
  /** Returns a new register that fits the description. */
  Register<T> create(Cell<T> cell);
}
