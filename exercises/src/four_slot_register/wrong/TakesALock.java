package four_slot_register.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** Guards one slot with Peterson's lock: atomic, but each thread can hold up the other. */
public class TakesALock implements Register<Integer> {
  private static final int READER = 0;
  private static final int WRITER = 1;

  private final List<Register<Integer>> slots;
  private final Memory memory;
  private final Register<Integer> readerWants;
  private final Register<Integer> readerTurn;
  private final Register<Integer> writerWants;
  private final Register<Integer> writerTurn;

  public TakesALock(Memory memory, List<Register<Integer>> slots) {
    this.slots = slots;
    this.memory = memory;
    readerWants = bit(memory, "readerWants", READER);
    readerTurn = bit(memory, "readerTurn", READER);
    writerWants = bit(memory, "writerWants", WRITER);
    writerTurn = bit(memory, "writerTurn", WRITER);
  }

  @Override
  public Integer read() {
    readerWants.write(1);
    readerTurn.write(writerTurn.read());
    memory.await(() -> writerWants.read() == 0 || !readerTurn.read().equals(writerTurn.read()));
    int value = slots.get(0).read();
    readerWants.write(0);
    return value;
  }

  @Override
  public void write(Integer value) {
    writerWants.write(1);
    writerTurn.write(1 - readerTurn.read());
    memory.await(() -> readerWants.read() == 0 || readerTurn.read().equals(writerTurn.read()));
    slots.get(0).write(value);
    writerWants.write(0);
  }

  private static Register<Integer> bit(Memory memory, String name, int writer) {
    return memory.atomic(memory.cell(name, 0).holding(List.of(0, 1)).writtenBy(writer));
  }
}
