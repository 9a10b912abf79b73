package interleave.pitfalls;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RegisterFactory;

/**
 * An attempt at a regular Boolean MRSW register: the writer flips an atomic handshake bit after
 * each write of a safe bit, so that a reader may notice it. Only safe: the flip comes too late for
 * a read that falls wholly inside the write.
 */
public final class HandshakeRegister implements Register<Boolean> {
  private final Register<Boolean> bit;
  private final Register<Boolean> handshake;
  private final Local<Boolean> lastHandshake;

  /** Builds it on a safe cell. */
  public HandshakeRegister(Memory memory, Cell<Boolean> cell) {
    this(memory, cell, memory::safe);
  }

  /** Builds it on a safe MRSW register from a factory. */
  public HandshakeRegister(Memory memory, Cell<Boolean> cell, RegisterFactory<Boolean> safe) {
    cell.writer(); // Refuses a second writer.
    bit = safe.create(cell.part("bit"));
    handshake = memory.atomic(cell.part("handshake", false));
    lastHandshake = memory.local(cell.name() + ".lastHandshake", false);
  }

  @Override
  public Boolean read() {
    boolean before = handshake.read();
    boolean first = bit.read();
    boolean after = handshake.read();
    boolean second = bit.read();
    return before != after ? second : first; // Wrong: no change does not mean no write.
  }

  @Override
  public void write(Boolean value) {
    bit.write(value);
    lastHandshake.set(!lastHandshake.get());
    handshake.write(lastHandshake.get());
  }
}
