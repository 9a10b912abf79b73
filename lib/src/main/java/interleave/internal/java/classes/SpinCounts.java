package interleave.internal.java.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Rewrites a method so that a count of turns is never read, if all it decides is when to yield.
 * Then it is no part of a state, and the loop is a cycle. Instructions keep their places.
 */
final class SpinCounts {
  private static final Set<String> HINTS = Set.of("yield", "onSpinWait");
  private static final Set<Integer> HARMLESS =
      Set.of(Opcodes.LCMP, Opcodes.IAND, Opcodes.LAND, Opcodes.IADD, Opcodes.LADD);

  private final Instruction[] code;

  /** The places that control can jump to. */
  private final BitSet entries = new BitSet();

  private SpinCounts(Instruction[] code, List<Code.Handler> handlers) {
    this.code = code;
    handlers.forEach(handler -> entries.set(handler.target()));
    for (Instruction each : code) {
      if (each.operand instanceof Instruction.Cases cases) {
        Arrays.stream(cases.targets()).forEach(entries::set);
      }
      if (each.jumps()) {
        entries.set(each.number);
      }
    }
  }

  static void drop(Instruction[] code, List<Code.Handler> handlers) {
    SpinCounts counts = new SpinCounts(code, handlers);
    for (int at = 0; at < code.length; at++) {
      counts.increment(at);
    }
    for (int at = code.length - 1; at >= 0; at--) {
      counts.dropIfIdle(at);
    }
  }

  /** Spells {@code x = x + 1}, and {@code x++} or {@code ++x} on a long, as {@code IINC}. */
  private void increment(int at) {
    Instruction load = code[at];
    if (load.opcode != Opcodes.ALOAD || at + 4 >= code.length) {
      return;
    }
    boolean givesOld = code[at + 1].opcode == Opcodes.DUP2;
    int add = at + (givesOld ? 3 : 2);
    boolean givesNew = !givesOld && code[add + 1].opcode == Opcodes.DUP2;
    int store = add + (givesNew ? 2 : 1);
    Instruction amount = code[add - 1];
    boolean adds =
        code[add].opcode == Opcodes.LADD
            || (code[add].opcode == Opcodes.IADD && !givesOld && !givesNew);
    if (adds
        && amount.opcode == Opcodes.LDC
        && code[store].opcode == Opcodes.ASTORE
        && code[store].number == load.number
        && isStraight(at, store)) {
      for (int each = at; each <= store; each++) {
        erase(each);
      }
      code[add] = new Instruction(Opcodes.IINC, load.number, amount.operand, load.line);
      if (givesOld || givesNew) {
        code[givesOld ? at : store] = load;
      }
    }
  }

  private void dropIfIdle(int at) {
    Instruction now = code[at];
    if (now.operand instanceof MethodInsnNode call) {
      if (call.owner.equals("java/lang/Thread") && HINTS.contains(call.name)) {
        erase(at);
      }
    } else if (now.opcode >= Opcodes.IFEQ
        && now.opcode <= Opcodes.IF_ICMPLE
        && landing(at + 1) == landing(now.number)) {
      List<Integer> operands = producers(at, now.opcode >= Opcodes.IF_ICMPEQ ? 2 : 1);
      if (operands != null) {
        operands.forEach(this::erase);
        erase(at);
      }
    }
  }

  /** The first instruction from here that does something, or any in a loop that does nothing. */
  private int landing(int from) {
    int at = from;
    for (int hops = 0; hops < code.length; hops++) {
      if (code[at].opcode == Opcodes.NOP) {
        at++;
      } else if (code[at].opcode == Opcodes.GOTO) {
        at = code[at].number;
      } else {
        break;
      }
    }
    return at;
  }

  /** The instructions that push these operands, or null if they may do more than that. */
  private @Nullable List<Integer> producers(int user, int operands) {
    List<Integer> found = new ArrayList<>();
    int wanted = operands;
    for (int at = user - 1; at >= 0 && wanted > 0 && isStraight(at, user); at--) {
      int opcode = code[at].opcode;
      if (opcode == Opcodes.ALOAD || opcode == Opcodes.LDC) {
        wanted--;
      } else if (HARMLESS.contains(opcode) || isSafeRemainder(at)) {
        wanted++;
      } else if (opcode == Opcodes.NOP || opcode == Opcodes.IINC) {
        continue;
      } else {
        return null;
      }
      found.add(at);
    }
    return wanted == 0 ? found : null;
  }

  private boolean isSafeRemainder(int at) {
    return (code[at].opcode == Opcodes.IREM || code[at].opcode == Opcodes.LREM)
        && code[at - 1].opcode == Opcodes.LDC
        && code[at - 1].operand instanceof Number divisor
        && divisor.longValue() != 0;
  }

  private boolean isStraight(int first, int last) {
    int entry = entries.nextSetBit(first + 1);
    return entry < 0 || entry > last;
  }

  private void erase(int at) {
    code[at] = new Instruction(Opcodes.NOP, 0, null, code[at].line);
  }
}
