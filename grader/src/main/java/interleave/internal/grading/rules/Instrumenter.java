package interleave.internal.grading.rules;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Puts the calls of {@link Guard} into an answer that has passed its check. */
final class Instrumenter {
  private static final Set<String> SHUFFLED = Set.of("java/util/Set", "java/util/Map");
  private static final Set<String> FACTORIES = Set.of("of", "copyOf", "ofEntries");

  private Instrumenter() {}

  static byte[] guarded(ClassNode type) {
    type.methods.forEach(method -> guard(method.instructions));
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }

  /** None of the added calls changes the stack, so the class's frames stay right. */
  private static void guard(InsnList code) {
    Set<LabelNode> passed = new HashSet<>();
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof LabelNode label) {
        passed.add(label);
      } else if (instruction instanceof JumpInsnNode jump && passed.contains(jump.label)) {
        code.insertBefore(jump, call("tick", "()V"));
      } else if (instruction instanceof MethodInsnNode factory
          && SHUFFLED.contains(factory.owner)
          && FACTORIES.contains(factory.name)) {
        code.insert(factory, call("ordered", "(L" + factory.owner + ";)L" + factory.owner + ";"));
      }
    }
    if (code.size() > 0) {
      code.insert(call("tick", "()V"));
    }
  }

  private static MethodInsnNode call(String name, String descriptor) {
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC, Type.getInternalName(Guard.class), name, descriptor);
  }
}
