package interleave.explore;

import interleave.internal.Names;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Reads a user's class for what its fields do not show: static variables of other classes,
 * monitors, clocks and random numbers. It follows lambdas, static methods and the classes that are
 * instantiated. A lambda written outside the class has no bytes of its own; for that, and wherever
 * else the bytes cannot be had, the audit of replays is the only guard.
 */
final class CodeScan {
  enum Kind {
    READS,
    WRITES,
    SYNCHRONIZES,
    VARIES
  }

  /** One thing that the code does; {@code field} is the static variable that it reads. */
  record Use(Kind kind, String name, @Nullable Field field) {
    @Nullable Object value() {
      return field == null ? null : Reflection.read(field, field.getDeclaringClass());
    }
  }

  private static final Set<String> VARYING =
      Set.of(
          "java/lang/Math.random",
          "java/lang/StrictMath.random",
          "java/lang/System.nanoTime",
          "java/lang/System.currentTimeMillis",
          "java/lang/Thread.currentThread",
          "java/time/Instant.now",
          "java/util/UUID.randomUUID",
          "java/util/concurrent/ThreadLocalRandom.current");

  private static final ClassValue<List<Use>> USES =
      new ClassValue<>() {
        @Override
        protected List<Use> computeValue(Class<?> type) {
          CodeScan scan = new CodeScan(type.getClassLoader());
          for (Class<?> c = type; c != null; c = c.getSuperclass()) {
            scan.scan(c, null);
          }
          return List.copyOf(scan.uses);
        }
      };

  private final @Nullable ClassLoader loader;
  private final Set<String> scanned = new HashSet<>();
  private final List<Use> uses = new ArrayList<>();

  private CodeScan(@Nullable ClassLoader loader) {
    this.loader = loader;
  }

  static List<Use> uses(Class<?> type) {
    return USES.get(type);
  }

  private static boolean isUsers(Class<?> type) {
    return !type.isHidden()
        && !Reflection.closed(type)
        && !type.getProtectionDomain().equals(Names.class.getProtectionDomain());
  }

  /** Scans the methods with this name, or if it is null all instance methods and lambdas. */
  private void scan(@Nullable Class<?> type, @Nullable String method) {
    if (type == null || !isUsers(type) || !scanned.add(type.getName() + "." + method)) {
      return;
    }
    try (InputStream bytes =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (bytes != null) {
        new ClassReader(bytes).accept(new Methods(method), ClassReader.SKIP_DEBUG);
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      // A class file from a JDK newer than ASM, say.
    }
  }

  private @Nullable Class<?> load(String internalName) {
    try {
      return Class.forName(internalName.replace('/', '.'), false, loader);
    } catch (ClassNotFoundException | LinkageError missing) {
      return null;
    }
  }

  private final class Methods extends ClassVisitor {
    private final @Nullable String wanted;

    Methods(@Nullable String wanted) {
      super(Opcodes.ASM9);
      this.wanted = wanted;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      boolean called =
          wanted != null
              ? wanted.equals(name)
              : (access & Opcodes.ACC_STATIC) == 0 && !name.equals("<init>");
      return called ? new Code() : null;
    }
  }

  private final class Code extends MethodVisitor {
    Code() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == Opcodes.MONITORENTER) {
        uses.add(new Use(Kind.SYNCHRONIZES, "", null));
      }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      boolean isStatic = opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC;
      Class<?> type = isStatic ? load(owner) : null;
      if (type == null || !isUsers(type)) {
        return;
      }
      for (Field field : Reflection.fields(type)) {
        if (field.getName().equals(name)) {
          uses.add(new Use(opcode == Opcodes.PUTSTATIC ? Kind.WRITES : Kind.READS, name, field));
        }
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (VARYING.contains(owner + "." + name)) {
        uses.add(
            new Use(Kind.VARIES, owner.substring(owner.lastIndexOf('/') + 1) + "." + name, null));
      } else if (owner.equals("java/util/Random") && descriptor.equals("()V")) {
        uses.add(new Use(Kind.VARIES, "new Random()", null));
      } else if (opcode == Opcodes.INVOKESTATIC) {
        scan(load(owner), name);
      } else if (name.equals("<init>")) {
        scan(load(owner), null);
      }
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle target && target.getTag() == Opcodes.H_INVOKESTATIC) {
          visitMethodInsn(
              Opcodes.INVOKESTATIC, target.getOwner(), target.getName(), target.getDesc(), false);
        }
      }
    }
  }
}
