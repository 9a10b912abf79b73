package interleave.internal.copies;

import interleave.internal.ByName;
import interleave.internal.Host;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the copy of a lambda's class. That has no class file, so the copy of the class in which it
 * was written gets a method for each of its lambdas, which makes a sample.
 */
final class Lambdas implements Opcodes {
  private static final String SAMPLE = "$sample";

  private Lambdas() {}

  static boolean isLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
  }

  /** The class in which the lambda was written; null if it is no lambda. */
  static @Nullable Class<?> home(Class<?> lambda) {
    int end = lambda.isHidden() ? lambda.getName().indexOf("$$Lambda") : -1;
    return end < 0 ? null : Originals.resolve(lambda, lambda.getName().substring(0, end));
  }

  static void addSamples(ClassNode file) {
    List<InvokeDynamicInsnNode> sites = sites(file);
    for (int i = 0; i < sites.size(); i++) {
      MethodNode sample =
          new MethodNode(
              ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC,
              SAMPLE + i,
              "()Ljava/lang/Object;",
              null,
              null);
      for (Type captured : Type.getArgumentTypes(sites.get(i).desc)) {
        sample.visitInsn(
            switch (captured.getSort()) {
              case Type.OBJECT, Type.ARRAY -> ACONST_NULL;
              case Type.LONG -> LCONST_0;
              case Type.FLOAT -> FCONST_0;
              case Type.DOUBLE -> DCONST_0;
              default -> ICONST_0;
            });
      }
      sites.get(i).accept(sample);
      sample.visitInsn(ARETURN);
      file.methods.add(sample);
    }
  }

  /** The class in {@code copiedHome} that does what {@code lambda} does in {@code home}. */
  static Class<?> copy(Class<?> lambda, Class<?> home, Class<?> copiedHome) {
    List<List<String>> named = Host.methodsNamedBy(lambda);
    String signature =
        Type.getMethodDescriptor(
            Type.getType(lambda.getInterfaces()[0]),
            Fields.of(lambda).stream().map(f -> Type.getType(f.getType())).toArray(Type[]::new));
    List<InvokeDynamicInsnNode> sites = sites(Objects.requireNonNull(Originals.file(home)));
    for (int i = 0; i < sites.size(); i++) {
      Handle target = (Handle) sites.get(i).bsmArgs[1];
      if (sites.get(i).desc.equals(signature)
          && named.stream().anyMatch(m -> is(m, target, home))) {
        try {
          Method sample = Host.open(copiedHome.getDeclaredMethod(SAMPLE + i));
          return Objects.requireNonNull(ByName.call(sample, null, new Object[0])).getClass();
        } catch (NoSuchMethodException e) {
          throw new LinkageError("Each lambda was given a sample.", e);
        }
      }
    }
    return lambda;
  }

  /** The lambda names the class that declares its target, and the site may name a subclass. */
  private static boolean is(List<String> method, Handle target, Class<?> home) {
    if (!method.get(1).equals(target.getName()) || !method.get(2).equals(target.getDesc())) {
      return false;
    }
    Class<?> declaring = Originals.resolve(home, method.get(0));
    Class<?> named = Originals.resolve(home, target.getOwner());
    return target.getName().equals("<init>")
        ? method.get(0).equals(target.getOwner())
        : declaring != null && named != null && declaring.isAssignableFrom(named);
  }

  private static List<InvokeDynamicInsnNode> sites(ClassNode file) {
    List<InvokeDynamicInsnNode> sites = new ArrayList<>();
    for (MethodNode method : file.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode site && isLambda(site)) {
          sites.add(site);
        }
      }
    }
    return sites;
  }
}
