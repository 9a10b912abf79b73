package interleave.internal.java.run;

import static org.objectweb.asm.Opcodes.*;

import interleave.internal.java.classes.Field;
import interleave.internal.java.classes.Instruction;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Refusal;
import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Frame;
import interleave.internal.java.heap.Heap;
import interleave.internal.java.heap.Obj;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;

/** The instructions that make objects, test their classes, and use their fields and elements. */
final class Members {
  private final Vm vm;
  private final Heap heap;

  Members(Vm vm) {
    this.vm = vm;
    heap = vm.heap;
  }

  @Nullable Object constant(Frame frame, Instruction now) {
    Object constant = now.operand;
    if (constant == null || constant instanceof Number) {
      return constant;
    } else if (constant instanceof String text) {
      if (now.resolved == null) {
        now.resolved = text.intern();
      }
      return vm.world.importer.constant(now.resolved);
    } else if (constant instanceof Type type && type.getSort() != Type.METHOD) {
      return vm.world.importer.mirror(frame.routine.owner.resolve(type.getInternalName()));
    }
    throw new Refusal("uses a method handle");
  }

  /** False if the thread must first wait for a step, or initialize a class. */
  boolean use(Frame frame, Instruction now) {
    Object[] v = frame.slots;
    int opcode = now.opcode;
    switch (opcode) {
      case GETFIELD, PUTFIELD, GETSTATIC, PUTSTATIC -> {
        return field(frame, now);
      }
      case ARRAYLENGTH -> v[frame.top - 1] = heap.size(vm.object(v[frame.top - 1])) - Klass.FIRST;
      case NEW -> {
        Klass klass = klass(frame, now);
        if (!vm.program.statics.ready(vm, klass)) {
          return false;
        }
        v[frame.top++] = vm.make(klass);
      }
      case MULTIANEWARRAY -> {
        int first = frame.top - now.number;
        v[first] = array(klass(frame, now), v, first, frame.top);
        frame.top = first + 1;
      }
      case INSTANCEOF ->
          v[frame.top - 1] =
              v[frame.top - 1] instanceof Obj object && object.klass.isA(klass(frame, now)) ? 1 : 0;
      case CHECKCAST -> {
        if (v[frame.top - 1] instanceof Obj object && !object.klass.isA(klass(frame, now))) {
          throw badCast(object, klass(frame, now));
        }
      }
      default -> {
        if (opcode < IALOAD || opcode > SASTORE) {
          throw new Refusal("uses the bytecode " + opcode);
        }
        return element(frame, opcode);
      }
    }
    return true;
  }

  private RuntimeException badCast(Obj object, Klass wanted) {
    if (object.equals(vm.strand.self) && vm.program.scripted()) {
      return new Refusal(
          "takes its thread for a %s, but a script's threads are plain ones. Use ThreadID.get(), or explore a program that starts its own"
              .formatted(wanted.label()));
    }
    return vm.raise(
        ClassCastException.class, "class " + object.klass + " cannot be cast to class " + wanted);
  }

  private static Klass klass(Frame frame, Instruction now) {
    if (now.resolved instanceof Klass known) {
      return known;
    }
    Klass klass = frame.routine.owner.resolve(String.valueOf(now.operand));
    now.resolved = klass;
    return klass;
  }

  private Obj array(Klass klass, Object[] lengths, int first, int end) {
    for (int i = first + 1; i < end; i++) {
      if (vm.integer(lengths[i]) < 0) {
        throw vm.raise(NegativeArraySizeException.class, lengths[i].toString());
      }
    }
    int length = vm.integer(lengths[first]);
    Obj array = vm.array(klass, length);
    for (int i = 0; first + 1 < end && i < length; i++) {
      heap.write(
          array,
          Klass.FIRST + i,
          array(Objects.requireNonNull(klass.component), lengths, first + 1, end));
    }
    return array;
  }

  private boolean field(Frame frame, Instruction now) {
    if (!(now.resolved instanceof Field)) {
      FieldInsnNode named = (FieldInsnNode) Objects.requireNonNull(now.operand);
      now.resolved = frame.routine.owner.resolve(named.owner).field(named.name);
    }
    Field field = (Field) now.resolved;
    Object[] v = frame.slots;
    boolean writes = now.opcode == PUTFIELD || now.opcode == PUTSTATIC;
    int first = frame.top - (writes ? 1 : 0) - (field.isStatic ? 0 : 1);
    if (field.isStatic && field.name.equals("$assertionsDisabled")) {
      v[first] = field.owner.origin.isJdk() ? 1 : 0;
      frame.top = writes ? first : first + 1;
      return true;
    }
    Obj object = field.isStatic ? vm.program.statics.holder(vm, field) : vm.object(v[first]);
    if (object == null) {
      return false;
    }
    if (writes && field.isStatic) {
      vm.program.statics.assigns(field);
    }
    if (!field.isCache) {
      return access(frame, first, object, field.slot, writes, field.isVolatile);
    }
    if (writes) {
      heap.cache(object, field.slot, v[frame.top - 1]);
    } else {
      v[first] = heap.cached(object, field.slot);
    }
    frame.top = writes ? first : first + 1;
    return true;
  }

  private boolean element(Frame frame, int opcode) {
    Object[] v = frame.slots;
    boolean writes = opcode >= IASTORE;
    int first = frame.top - (writes ? 3 : 2);
    Obj array = vm.object(v[first]);
    int index = vm.integer(v[first + 1]);
    int length = heap.size(array) - Klass.FIRST;
    if (index < 0 || index >= length) {
      throw vm.raise(
          ArrayIndexOutOfBoundsException.class,
          "Index " + index + " out of bounds for length " + length);
    }
    if (vm.comparisons != null) {
      vm.comparisons.note(vm.strand, index, true);
    }
    Klass component = array.klass.component;
    if (writes
        && component != null
        && v[first + 2] instanceof Obj value
        && !value.klass.isA(component)) {
      throw vm.raise(ArrayStoreException.class, value.klass.toString());
    }
    return access(frame, first, array, Klass.FIRST + index, writes, false);
  }

  /** Replaces the operands from {@code first} on by the value read, or writes the topmost. */
  private boolean access(
      Frame frame, int first, Obj object, int slot, boolean writes, boolean isVolatile) {
    Access access;
    if (isVolatile) {
      access = writes ? Access.WRITE : Access.READ;
    } else if (object.hasVariables() && mayRace(frame)) {
      access = writes ? Access.LAZY_WRITE : Access.READ;
    } else {
      access = writes ? Access.PLAIN_WRITE : Access.PLAIN_READ;
    }
    if (!vm.step(access, object, slot)) {
      return false;
    }
    if (writes) {
      vm.store(access, object, slot, frame.slots[frame.top - 1]);
    } else {
      frame.slots[first] = vm.load(object, slot);
    }
    frame.top = writes ? first : first + 1;
    return true;
  }

  /** The JDK's concurrent classes race on purpose, and that is not the user's concern. */
  private static boolean mayRace(Frame frame) {
    return frame.routine.owner.name.startsWith("java/util/concurrent/");
  }
}
