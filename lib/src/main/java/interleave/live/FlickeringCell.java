package interleave.live;

import interleave.memory.Cell;
import interleave.memory.Strength;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A safe or regular cell that misbehaves, as far as its strength allows, while a write is open.
 *
 * <p>A read looks at the state once. If it finds a write open, that instant lies within both calls,
 * so they do overlap, however long the reader is then kept from returning.
 */
final class FlickeringCell<T> extends LiveCell<T> {
  private record State<T>(T before, T after, boolean open) {}

  private final Strength strength;
  private final long windowNanos;
  private volatile State<T> state;

  FlickeringCell(LiveMemory memory, Cell<T> cell, Strength strength, long windowNanos) {
    super(memory, cell);
    this.strength = strength;
    this.windowNanos = windowNanos;
    state = new State<>(cell.initial(), cell.initial(), false);
  }

  @Override
  T load() {
    State<T> seen = state;
    if (!seen.open()) {
      return seen.after();
    }
    ThreadLocalRandom random = ThreadLocalRandom.current();
    if (strength == Strength.SAFE) {
      List<T> range = cell.values();
      return range.get(random.nextInt(range.size()));
    }
    return random.nextBoolean() ? seen.before() : seen.after();
  }

  @Override
  void store(Worker writer, T value) {
    state = new State<>(state.after(), value, true);
    try {
      writer.linger(windowNanos);
    } finally {
      state = new State<>(value, value, false);
    }
  }
}
