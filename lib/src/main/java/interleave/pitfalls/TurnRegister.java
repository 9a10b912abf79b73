package interleave.pitfalls;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;
import java.util.List;

/**
 * An attempt to strengthen a slot per reader: the writer flips an atomic turn bit after writing the
 * slots, and a reader that sees it change reads its slot again. Safe slots still give a safe
 * register and regular slots a regular one: a read that falls wholly inside a write sees no change
 * of turn.
 */
public final class TurnRegister<T> implements Register<T> {
  private final Memory memory;
  private final Cell<T> cell;
  private final List<Register<T>> slots; // One per reader.
  private final Register<Boolean> turn;
  private final Local<Boolean> lastTurn;

  /** Builds it on safe slots. */
  public TurnRegister(Memory memory, Cell<T> cell) {
    this(memory, cell, memory::safe);
  }

  /** Builds it on SRSW slots from a factory. */
  public TurnRegister(Memory memory, Cell<T> cell, RegisterFactory<T> srsw) {
    cell.writer(); // Refuses a second writer.
    this.memory = memory;
    this.cell = cell;
    slots =
        cell.readers().stream()
            .map(i -> srsw.create(cell.part("slot[" + i + "]").readBy(i)))
            .toList();
    turn = memory.atomic(cell.part("turn", false));
    lastTurn = memory.local(cell.name() + ".lastTurn", false);
  }

  @Override
  public T read() {
    cell.checkRead(memory.me());
    Register<T> slot = slots.get(cell.readers().indexOf(memory.me()));
    boolean before = turn.read();
    T value = slot.read();
    boolean after = turn.read();
    return before != after ? slot.read() : value; // Wrong: no change does not mean no write.
  }

  @Override
  public void write(T value) {
    for (Register<T> slot : slots) {
      slot.write(value);
    }
    lastTurn.set(!lastTurn.get());
    turn.write(lastTurn.get());
  }
}
