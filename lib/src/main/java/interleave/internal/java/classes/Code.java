package interleave.internal.java.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A method's instructions, and what is known of them without running them. */
public final class Code {
  /** Catches {@code type}, or anything if that is null, from {@code from} up to {@code to}. */
  public record Handler(int from, int to, int target, @Nullable String type) {}

  /** A local variable, as the debugging information names it. */
  public record Local(String name, char type, int index, int from, int to) {}

  public final Instruction[] instructions;
  public final List<Handler> handlers;
  public final List<Local> names;
  public final int locals;
  public final int stack;

  private final BitSet looping = new BitSet();
  private volatile BitSet @Nullable [] live;

  Code(
      Instruction[] instructions,
      List<Handler> handlers,
      List<Local> names,
      int locals,
      int stack) {
    this.instructions = instructions;
    this.handlers = handlers;
    this.names = names;
    this.locals = locals;
    this.stack = stack;
    for (int at = 0; at < instructions.length; at++) {
      for (int next : successors(at)) {
        if (next <= at) {
          looping.set(next, at + 1);
        }
      }
    }
  }

  /** Whether control can come back to this instruction. */
  public boolean looping(int at) {
    return looping.get(at);
  }

  /**
   * The locals that may still be read, from this instruction on. The others hold nothing, and a
   * count that is only ever incremented is one of them.
   */
  public BitSet live(int at) {
    BitSet[] known = live;
    if (known == null) {
      known = liveness();
      live = known;
    }
    return known[at];
  }

  private BitSet[] liveness() {
    BitSet[] sets = new BitSet[instructions.length];
    Arrays.setAll(sets, at -> new BitSet());
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int at = sets.length - 1; at >= 0; at--) {
        Instruction instruction = instructions[at];
        BitSet set = new BitSet();
        for (int next : successors(at)) {
          set.or(sets[next]);
        }
        if (instruction.opcode == Opcodes.ASTORE) {
          set.clear(instruction.number);
        } else if (instruction.opcode == Opcodes.ALOAD) {
          set.set(instruction.number);
        }
        changed |= !set.equals(sets[at]);
        sets[at] = set;
      }
    }
    return sets;
  }

  private List<Integer> successors(int at) {
    Instruction instruction = instructions[at];
    int opcode = instruction.opcode;
    List<Integer> next = new ArrayList<>();
    if (instruction.operand instanceof Instruction.Cases cases) {
      Arrays.stream(cases.targets()).forEach(next::add);
      next.add(instruction.number);
    } else {
      if (instruction.jumps()) {
        next.add(instruction.number);
      }
      if (opcode != Opcodes.GOTO
          && opcode != Opcodes.ATHROW
          && opcode != Opcodes.ARETURN
          && opcode != Opcodes.RETURN
          && at + 1 < instructions.length) {
        next.add(at + 1);
      }
    }
    for (Handler handler : handlers) {
      if (opcode != Opcodes.ASTORE && at >= handler.from && at < handler.to) {
        next.add(handler.target);
      }
    }
    return next;
  }
}
