package interleave.internal.java.classes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Turns ASM's form of a method into {@link Code}. */
final class Decoder {
  private static final Object[] CONSTANTS = {
    null, -1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0d, 1d
  };

  private final Routine routine;
  private final MethodNode method;
  private final Map<LabelNode, Integer> labels = new HashMap<>();

  Decoder(Routine routine, MethodNode method) {
    this.routine = routine;
    this.method = method;
  }

  Code decode() {
    if ((method.access & Opcodes.ACC_SYNCHRONIZED) != 0) {
      synchronize();
    }
    int count = 0;
    int line = 0;
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof LabelNode label) {
        labels.put(label, count);
      } else if (node instanceof LineNumberNode number && line == 0) {
        line = number.line;
      }
      count += node.getOpcode() >= 0 ? 1 : 0;
    }
    List<Instruction> instructions = new ArrayList<>();
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof LineNumberNode number) {
        line = number.line;
      } else if (node.getOpcode() >= 0) {
        instructions.add(instruction(node, line));
      }
    }
    List<Code.Handler> handlers = new ArrayList<>();
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      handlers.add(new Code.Handler(at(block.start), at(block.end), at(block.handler), block.type));
    }
    List<Code.Local> names = new ArrayList<>();
    if (method.localVariables != null) {
      for (LocalVariableNode v : method.localVariables) {
        names.add(new Code.Local(v.name, v.desc.charAt(0), v.index, at(v.start), at(v.end)));
      }
    }
    Instruction[] code = instructions.toArray(Instruction[]::new);
    if (routine.owner.origin == Origin.USER) {
      SpinCounts.drop(code, handlers);
    }
    return new Code(code, handlers, names, method.maxLocals, method.maxStack);
  }

  /** Rewrites a synchronized method as a synchronized block. */
  private void synchronize() {
    int monitor = method.maxLocals++;
    method.maxStack += 2;
    InsnList code = method.instructions;
    for (AbstractInsnNode node : code.toArray()) {
      if (node.getOpcode() >= Opcodes.IRETURN && node.getOpcode() <= Opcodes.RETURN) {
        code.insertBefore(node, new VarInsnNode(Opcodes.ALOAD, monitor));
        code.insertBefore(node, new InsnNode(Opcodes.MONITOREXIT));
      }
    }
    LabelNode start = new LabelNode();
    InsnList enter = new InsnList();
    enter.add(
        routine.isStatic()
            ? new LdcInsnNode(Type.getObjectType(routine.owner.name))
            : new VarInsnNode(Opcodes.ALOAD, 0));
    enter.add(new InsnNode(Opcodes.DUP));
    enter.add(new VarInsnNode(Opcodes.ASTORE, monitor));
    enter.add(new InsnNode(Opcodes.MONITORENTER));
    enter.add(start);
    code.insert(enter);
    LabelNode handler = new LabelNode();
    code.add(handler);
    code.add(new VarInsnNode(Opcodes.ALOAD, monitor));
    code.add(new InsnNode(Opcodes.MONITOREXIT));
    code.add(new InsnNode(Opcodes.ATHROW));
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
  }

  private int at(LabelNode label) {
    return Objects.requireNonNull(labels.get(label));
  }

  private Instruction instruction(AbstractInsnNode node, int line) {
    int opcode = node.getOpcode();
    if (opcode >= Opcodes.ACONST_NULL && opcode <= Opcodes.DCONST_1) {
      return new Instruction(Opcodes.LDC, 0, CONSTANTS[opcode - Opcodes.ACONST_NULL], line);
    } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.ARETURN) {
      return new Instruction(Opcodes.ARETURN, 0, null, line);
    } else if (node instanceof LdcInsnNode constant) {
      return new Instruction(Opcodes.LDC, 0, constant.cst, line);
    } else if (node instanceof IntInsnNode number) {
      return opcode == Opcodes.NEWARRAY
          ? array("[" + "ZCFDBSIJ".charAt(number.operand - Opcodes.T_BOOLEAN), 1, line)
          : new Instruction(Opcodes.LDC, 0, number.operand, line);
    } else if (node instanceof TypeInsnNode type) {
      return opcode == Opcodes.ANEWARRAY
          ? array("[" + Type.getObjectType(type.desc).getDescriptor(), 1, line)
          : new Instruction(opcode, 0, type.desc, line);
    } else if (node instanceof MultiANewArrayInsnNode array) {
      return array(array.desc, array.dims, line);
    } else if (node instanceof VarInsnNode local && opcode != Opcodes.RET) {
      return new Instruction(
          opcode <= Opcodes.ALOAD ? Opcodes.ALOAD : Opcodes.ASTORE, local.var, null, line);
    } else if (node instanceof IincInsnNode increment) {
      return new Instruction(opcode, increment.var, increment.incr, line);
    } else if (node instanceof JumpInsnNode jump) {
      return new Instruction(opcode, at(jump.label), null, line);
    } else if (node instanceof TableSwitchInsnNode table) {
      return cases(IntStream.rangeClosed(table.min, table.max), table.labels, table.dflt, line);
    } else if (node instanceof LookupSwitchInsnNode lookup) {
      return cases(lookup.keys.stream().mapToInt(key -> key), lookup.labels, lookup.dflt, line);
    }
    return new Instruction(opcode, 0, node, line);
  }

  private static Instruction array(String descriptor, int dimensions, int line) {
    return new Instruction(Opcodes.MULTIANEWARRAY, dimensions, descriptor, line);
  }

  private Instruction cases(IntStream keys, List<LabelNode> targets, LabelNode other, int line) {
    Instruction.Cases cases =
        new Instruction.Cases(keys.toArray(), targets.stream().mapToInt(this::at).toArray());
    return new Instruction(Opcodes.LOOKUPSWITCH, at(other), cases, line);
  }
}
