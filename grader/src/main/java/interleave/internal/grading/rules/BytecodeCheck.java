package interleave.internal.grading.rules;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ACC_VOLATILE;
import static org.objectweb.asm.Opcodes.MONITORENTER;

import interleave.internal.grading.exercise.Rules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds all that an answer's class files use against the rules, without loading them. */
final class BytecodeCheck {
  private static final List<String> RESERVED =
      List.of("interleave/", "java/", "javax/", "org/junit/");

  /** What the compiler links lambdas, string concatenation and records with. */
  private static final Set<String> BOOTSTRAPS =
      Set.of(
          "java/lang/invoke/LambdaMetafactory",
          "java/lang/invoke/StringConcatFactory",
          "java/lang/runtime/ObjectMethods");

  private final AllowList allowed;
  private final Map<String, ClassNode> own = new HashMap<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private String where = "";
  private boolean hashing;

  /** A kernel wraps each cell in a class, whose line numbers are not the cell's. */
  private boolean inCell;

  private BytecodeCheck(List<ClassNode> classes, Rules rules) {
    allowed = new AllowList(rules);
    classes.forEach(type -> own.put(type.name, type));
  }

  /** A sentence for each breach. */
  static List<String> faults(List<ClassNode> classes, Rules rules) {
    BytecodeCheck check = new BytecodeCheck(classes, rules);
    classes.forEach(check::checkClass);
    return List.copyOf(check.faults);
  }

  private void checkClass(ClassNode type) {
    String name = simple(type.name);
    inCell = type.name.contains("$JShell$");
    where = "The class " + name;
    if (RESERVED.stream().anyMatch(type.name::startsWith) || exists(type.name)) {
      fault("is in a package of the library or the JDK. Keep the stub's package line.");
    }
    for (String parent : parents(type)) {
      if (parent.equals("interleave/memory/Memory")) {
        fault("extends Memory. Use the memory that the constructor is given.");
      } else {
        checkType(parent);
      }
    }
    for (FieldNode field : type.fields) {
      where = "The field " + field.name + " of " + name;
      if ((field.access & ACC_VOLATILE) != 0) {
        fault("is volatile. Keep shared state in cells from the memory.");
      } else if ((field.access & (ACC_STATIC | ACC_FINAL)) == ACC_STATIC) {
        fault("is static and not final. Keep shared state in cells from the memory.");
      }
    }
    type.methods.forEach(method -> checkMethod(method, name));
  }

  /** Whether the class would take the name of one in the JDK. */
  private static boolean exists(String name) {
    return ClassLoader.getPlatformClassLoader().getResource(name + ".class") != null;
  }

  private void checkMethod(MethodNode method, String owner) {
    where = "The method " + method.name + " of " + owner;
    hashing = method.name.equals("hashCode");
    if ((method.access & ACC_SYNCHRONIZED) != 0) {
      fault("is synchronized. Threads may coordinate only through the memory.");
    }
    if ((method.access & ACC_NATIVE) != 0 || method.name.equals("finalize")) {
      fault("is native or a finalizer, so it would run outside the grader's control.");
    }
    method.instructions.forEach(this::checkInstruction);
  }

  private void checkInstruction(AbstractInsnNode instruction) {
    if (instruction instanceof LineNumberNode line) {
      where = inCell ? where : "Line " + line.line;
    } else if (instruction instanceof MethodInsnNode call) {
      checkMember(call.owner, call.name, call.desc);
    } else if (instruction instanceof FieldInsnNode field) {
      checkMember(field.owner, field.name, field.desc);
    } else if (instruction instanceof LdcInsnNode constant) {
      checkConstant(constant.cst);
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      if (!BOOTSTRAPS.contains(dynamic.bsm.getOwner())) {
        fault("links code through " + simple(dynamic.bsm.getOwner()) + ", which is not allowed.");
      }
      List.of(dynamic.bsmArgs).forEach(this::checkConstant);
    } else if (instruction.getOpcode() == MONITORENTER) {
      fault("uses synchronized. Threads may coordinate only through the memory.");
    }
  }

  private void checkConstant(Object constant) {
    if (constant instanceof Handle reference) {
      checkMember(reference.getOwner(), reference.getName(), reference.getDesc());
    } else if (constant instanceof ConstantDynamic) {
      fault("computes a dynamic constant, which is not allowed.");
    } else if (constant instanceof Type type && type.getSort() == Type.OBJECT) {
      checkType(type.getInternalName());
    }
  }

  private void checkType(String name) {
    if (!own.containsKey(name) && !allowed.allows(dotted(name))) {
      fault("uses " + dotted(name) + ", which is not allowed. " + allowed.advice(dotted(name), ""));
    }
  }

  private void checkMember(String owner, String name, String descriptor) {
    if (!hashing && isIdentityHash(owner, name)) {
      fault("uses " + name + " outside a hashCode method. Hashes can differ from run to run.");
      return;
    }
    ClassNode type = own.get(owner);
    if (type != null) {
      // Naming a member on one's own class must not reach what a superclass keeps out.
      if (!declares(type, name, descriptor)) {
        parents(type).forEach(parent -> checkMember(parent, name, descriptor));
      }
      return;
    }
    String holder = owner.startsWith("[") ? "java.lang.Object" : dotted(owner);
    String member = name.equals("<init>") ? "new" : name;
    if (!allowed.allows(holder)) {
      checkType(owner);
    } else if (!allowed.allows(holder, member)) {
      String used = member.equals("new") ? "new " + simple(owner) : simple(owner) + "." + member;
      fault("uses " + used + ", which is not allowed. " + allowed.advice(holder, member));
    }
  }

  /** A switch on a string uses its hash, which is the same on every run. */
  private boolean isIdentityHash(String owner, String name) {
    return name.equals("hashCode")
        ? !owner.matches("java/lang/(String|Integer|Long|Boolean|Character)")
        : owner.startsWith("java/") && (name.equals("hash") || name.equals("deepHashCode"));
  }

  /** An abstract method does not count: its code may come from any superclass. */
  private static boolean declares(ClassNode type, String name, String descriptor) {
    return type.methods.stream()
            .filter(m -> (m.access & ACC_ABSTRACT) == 0)
            .anyMatch(m -> m.name.equals(name) && m.desc.equals(descriptor))
        || type.fields.stream().anyMatch(f -> f.name.equals(name) && f.desc.equals(descriptor));
  }

  private static List<String> parents(ClassNode type) {
    List<String> parents = new ArrayList<>(type.interfaces);
    if (type.superName != null) {
      parents.add(0, type.superName);
    }
    return parents;
  }

  private void fault(String what) {
    faults.add(where + " " + what);
  }

  private static String dotted(String internalName) {
    return internalName.replace('/', '.');
  }

  private static String simple(String internalName) {
    String name = internalName.replaceFirst(".*/(\\$JShell\\$\\w+\\$?)?", "");
    return name.isEmpty() ? "the notebook" : name.replace('$', '.');
  }
}
