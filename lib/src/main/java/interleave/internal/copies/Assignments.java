package interleave.internal.copies;

import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The statics that the code under test may assign. That code is the static methods that it calls,
 * and all instance methods of the classes of which it makes objects.
 */
final class Assignments {
  private final Set<MethodNode> entered = new HashSet<>();
  private final Set<Field> assigned = new HashSet<>();

  private Assignments() {}

  /** The code starts with the declared class's objects, or for a program with its {@code main}. */
  static Set<Field> of(Class<?> declared, boolean program) {
    Assignments search = new Assignments();
    search.enter(declared, method -> !isStatic(method) || (program && method.name.equals("main")));
    return search.assigned;
  }

  private static boolean isStatic(MethodNode method) {
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }

  private void enter(@Nullable Class<?> type, Predicate<MethodNode> wanted) {
    ClassNode file = type != null && Originals.isUsers(type) ? Originals.file(type) : null;
    if (type == null || file == null) {
      return;
    }
    for (MethodNode method : file.methods) {
      if (wanted.test(method) && entered.add(method)) {
        read(type, method);
      }
    }
    enter(type.getSuperclass(), wanted);
    for (Class<?> implemented : type.getInterfaces()) {
      enter(implemented, wanted);
    }
  }

  private void read(Class<?> type, MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof FieldInsnNode put && put.getOpcode() == Opcodes.PUTSTATIC) {
        Field field = Fields.named(Originals.resolve(type, put.owner), put.name);
        boolean initial =
            field != null && method.name.equals("<clinit>") && field.getDeclaringClass() == type;
        if (field != null && !initial) {
          assigned.add(field);
        }
      }
    }
    for (Originals.Use use : Originals.uses(method)) {
      enter(
          Originals.resolve(type, use.owner()),
          each ->
              each.name.equals("<clinit>")
                  || (use.name().equals("<init>") && !isStatic(each))
                  || (each.name.equals(use.name()) && each.desc.equals(use.descriptor())));
    }
  }
}
