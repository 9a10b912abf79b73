package interleave.registers;

import interleave.memory.Cell;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A register of stamped values, kept in a register of small integers so that it can be built from
 * bits. With m values, the one at position v with stamp s has the code s × m + v. It is as strong
 * as the register beneath, at the same cost.
 */
final class EncodedRegister<T> implements Register<Stamped<T>> {
  private static final int MOST_CODES = 100_000;

  private final String name;
  private final List<T> values;
  private final long maxStamp;
  private final Register<Integer> code;

  EncodedRegister(
      Cell<Stamped<T>> cell, List<T> values, long maxStamp, RegisterFactory<Integer> integers) {
    name = cell.name();
    this.values = values;
    this.maxStamp = maxStamp;
    if (values.isEmpty()) {
      throw new MisuseException(
          name + " is built from bits, so the register needs a range. Add holding(List.of(...)).");
    }
    if (maxStamp >= MOST_CODES / values.size()) {
      throw new MisuseException(
          "%s would need more than %d bits. Build the tower for fewer calls, threads or values."
              .formatted(name, MOST_CODES));
    }
    List<Integer> codes = IntStream.range(0, (int) (maxStamp + 1) * values.size()).boxed().toList();
    code = integers.create(cell.part("code", encode(cell.initial())).holding(codes));
  }

  @Override
  public Stamped<T> read() {
    int seen = code.read();
    return new Stamped<>(seen / values.size(), values.get(seen % values.size()));
  }

  @Override
  public void write(Stamped<T> stamped) {
    code.write(encode(stamped));
  }

  private int encode(Stamped<T> stamped) {
    if (stamped.stamp() > maxStamp) {
      throw new MisuseException(
          "Stamp overflow: %s holds stamps up to %d, and a write needs %d. Build the tower for more calls per thread."
              .formatted(name, maxStamp, stamped.stamp()));
    }
    return (int) stamped.stamp() * values.size() + values.indexOf(stamped.value());
  }
}
