package interleave.internal.java.classes;

import interleave.internal.Host;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Makes the classes of lambdas and method references, as the JVM would. */
public final class Lambdas {
  private static final int SERIALIZABLE = 1;
  private static final int MARKERS = 2;
  private static final int BRIDGES = 4;

  private Lambdas() {}

  /** The class for a call site of {@code LambdaMetafactory} in {@code home}. */
  public static Klass at(Klass home, InvokeDynamicInsnNode site) {
    List<Klass> implemented = new ArrayList<>();
    implemented.add(home.resolve(Type.getReturnType(site.desc).getInternalName()));
    List<Type> signatures = new ArrayList<>(List.of((Type) site.bsmArgs[0]));
    Iterator<Object> extra = Arrays.asList(site.bsmArgs).listIterator(3);
    int flags = extra.hasNext() ? (Integer) extra.next() : 0;
    if ((flags & SERIALIZABLE) != 0) {
      implemented.add(Klass.of(java.io.Serializable.class));
    }
    for (int n = (flags & MARKERS) == 0 ? 0 : (Integer) extra.next(); n > 0; n--) {
      implemented.add(home.resolve(((Type) extra.next()).getInternalName()));
    }
    for (int n = (flags & BRIDGES) == 0 ? 0 : (Integer) extra.next(); n > 0; n--) {
      signatures.add((Type) extra.next());
    }
    Klass lambda = new Klass(home, null, implemented, Type.getArgumentTypes(site.desc));
    for (Type signature : signatures) {
      declare(lambda, site.name, signature, (Type) site.bsmArgs[2], (Handle) site.bsmArgs[1]);
    }
    return lambda;
  }

  /**
   * The class of a lambda that the running JVM made. It has no class file, but names its target.
   */
  static Klass behind(Class<?> hidden) {
    Klass home = Klass.of(hidden.getNestHost() == hidden ? Object.class : hidden.getNestHost());
    Type[] captured =
        Host.fields(hidden).stream()
            .filter(field -> field.getName().startsWith("arg$"))
            .map(field -> Type.getType(field.getType()))
            .toArray(Type[]::new);
    List<Klass> implemented = Arrays.stream(hidden.getInterfaces()).map(Klass::of).toList();
    Klass lambda = new Klass(home, hidden, implemented, captured);
    Handle target = hidden.getName().contains("$$Lambda") ? target(home, hidden) : null;
    for (Method method : hidden.getDeclaredMethods()) {
      if (target != null && Modifier.isPublic(method.getModifiers())) {
        declare(lambda, method.getName(), Type.getType(method), Type.getType(method), target);
      }
    }
    return lambda;
  }

  /** Beside its target, a lambda's class names a constructor, boxing and serialization. */
  private static @Nullable Handle target(Klass home, Class<?> hidden) {
    List<List<String>> named = new ArrayList<>(Host.methodsNamedBy(hidden));
    named.removeIf(method -> method.get(0).matches("java/(lang/invoke/Serial|io/NotSerial).*"));
    named.sort(Comparator.comparingInt(Lambdas::incidental));
    List<String> method = named.get(0);
    try {
      Routine routine = home.resolve(method.get(0)).method(method.get(1) + method.get(2));
      int tag =
          routine.isStatic()
              ? Opcodes.H_INVOKESTATIC
              : routine.name.equals("<init>")
                  ? Opcodes.H_NEWINVOKESPECIAL
                  : Opcodes.H_INVOKEVIRTUAL;
      return new Handle(tag, method.get(0), method.get(1), method.get(2), false);
    } catch (Refusal unknown) {
      return null; // Refused if it is ever called.
    }
  }

  /** The name of the variable that a lambda's field captured, if its class has the names. */
  static String captured(Field field) {
    Routine any = field.owner.routines().stream().findAny().orElse(null);
    for (Instruction instruction : any == null ? new Instruction[0] : any.code().instructions) {
      if (instruction.operand instanceof MethodInsnNode call && call.name.startsWith("lambda$")) {
        List<Code.Local> names =
            field.owner.resolve(call.owner).method(call.name + call.desc).code().names.stream()
                .filter(local -> local.from() == 0)
                .sorted(Comparator.comparingInt(Code.Local::index))
                .toList();
        int index = field.slot - Klass.FIRST;
        return index < names.size() ? names.get(index).name() : "captured";
      }
    }
    return "captured";
  }

  private static int incidental(List<String> method) {
    String name = method.get(0) + "." + method.get(1) + method.get(2);
    if (name.equals("java/lang/Object.<init>()V")) {
      return 2;
    }
    return name.matches(
            "java/lang/(Number|Integer|Long|Short|Byte|Double|Float|Boolean|Character)"
                + "\\.(valueOf\\(.\\).*|\\w+Value\\(\\).)")
        ? 1
        : 0;
  }

  private static void declare(Klass lambda, String name, Type erased, Type exact, Handle target) {
    lambda.declare(
        new Routine(
            lambda,
            name,
            erased.getDescriptor(),
            Opcodes.ACC_PUBLIC,
            () -> forward(lambda, name, erased, exact, target)));
  }

  private static MethodNode forward(
      Klass lambda, String name, Type erased, Type exact, Handle target) {
    MethodNode method =
        new MethodNode(Opcodes.ACC_PUBLIC, name, erased.getDescriptor(), null, null);
    GeneratorAdapter code = new GeneratorAdapter(method, method.access, name, method.desc);
    Type owner = Type.getObjectType(target.getOwner());
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    Type result = Type.getReturnType(target.getDesc());
    int opcode = Opcodes.INVOKESPECIAL;
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      result = owner;
    } else if (target.getTag() == Opcodes.H_INVOKESTATIC) {
      opcode = Opcodes.INVOKESTATIC;
    } else {
      wanted.add(0, owner);
      opcode = target.getTag() == Opcodes.H_INVOKESPECIAL ? opcode : Opcodes.INVOKEVIRTUAL;
    }
    int captured = lambda.fields.length - Klass.FIRST;
    for (int i = 0; i < captured; i++) {
      Field field = lambda.fields[Klass.FIRST + i];
      code.loadThis();
      code.visitFieldInsn(Opcodes.GETFIELD, lambda.name, field.name, field.descriptor);
    }
    Type[] given = exact.getArgumentTypes();
    for (int i = 0; i < given.length; i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], given[i]);
      convert(code, given[i], wanted.get(captured + i));
    }
    code.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), false);
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(code, result, erased.getReturnType());
    }
    code.returnValue();
    method.maxLocals = erased.getArgumentsAndReturnSizes() >> 2;
    method.maxStack = wanted.size() + 3;
    return method;
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    boolean fromObject = from.getSort() >= Type.ARRAY;
    boolean toObject = to.getSort() >= Type.ARRAY;
    if (from.equals(to)) {
      return;
    }
    if (fromObject && toObject) {
      code.checkCast(to);
    } else if (toObject) {
      code.valueOf(from);
    } else if (!fromObject) {
      code.cast(from, to);
    } else if (from.getInternalName().equals("java/lang/Character")) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else {
      code.unbox(to);
    }
  }
}
