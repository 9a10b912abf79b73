package interleave.internal.java.classes;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * One bytecode instruction. Opcodes are the JVM's, except that all constants are {@code LDC}, all
 * loads {@code ALOAD}, all stores {@code ASTORE} and all returns of a value {@code ARETURN}.
 */
public final class Instruction {
  public final int opcode;

  /** A local's index, a jump's target or a number of dimensions. */
  public final int number;

  /** A constant, or the ASM node that names a class or member. */
  public final @Nullable Object operand;

  public final int line;

  /** The class or member, once it has been looked up. Any thread may set it. */
  public @Nullable Object resolved;

  /** The last virtual dispatch. Any thread may set it. */
  public @Nullable Object dispatch;

  Instruction(int opcode, int number, @Nullable Object operand, int line) {
    this.opcode = opcode;
    this.number = number;
    this.operand = operand;
    this.line = line;
  }

  /** Whether {@link #number} is a place that it may jump to. */
  boolean jumps() {
    return (opcode >= Opcodes.IFEQ && opcode <= Opcodes.GOTO)
        || opcode == Opcodes.LOOKUPSWITCH
        || opcode >= Opcodes.IFNULL;
  }

  /** The cases of a switch, sorted by key. The instruction's number is the default's target. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Cases(int[] keys, int[] targets) {}
}
