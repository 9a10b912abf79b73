package interleave.internal.copies;

import interleave.internal.ByName;
import interleave.internal.Host;
import interleave.memory.MisuseException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * One copied class's static fields, which each round sets up on first use, as the explorer does: by
 * running the initializer again, or by copying what the original's fields hold.
 */
final class Statics {
  private static final String INITIALIZER = "$initialize";
  private static final String ASSERTIONS = "$assertionsDisabled";

  private final Loader loader;
  private final Class<?> original;
  private final Class<?> copy;
  private final List<Field> fields = new ArrayList<>();
  private final List<Field> settings;
  private final @Nullable Method initializer;
  private volatile boolean ready;
  private boolean begun;
  private @Nullable Error failure;

  Statics(Loader loader, Class<?> original, Class<?> copy) {
    this.loader = loader;
    this.original = original;
    this.copy = copy;
    Fields.statics(copy).stream()
        .filter(field -> !Modifier.isFinal(field.getModifiers()))
        .forEach(fields::add);
    settings = fields.stream().filter(field -> loader.isSetting(inOriginal(field))).toList();
    initializer =
        Arrays.stream(copy.getDeclaredMethods())
            .filter(method -> method.getName().equals(INITIALIZER))
            .findAny()
            .map(Host::open)
            .orElse(null);
  }

  /** Those of the class, or else of its nearest superclass that has any; null if none has. */
  static @Nullable Statics of(@Nullable Class<?> type) {
    if (type == null || !(type.getClassLoader() instanceof Loader loader)) {
      return null;
    }
    Statics own = loader.statics(type);
    return own != null ? own : of(type.getSuperclass());
  }

  /** Whether a round could leave a trace in the class, or its initializer one in a round. */
  static boolean hasState(ClassNode file) {
    boolean isEnum = (file.access & Opcodes.ACC_ENUM) != 0;
    if ((file.access & Opcodes.ACC_SYNTHETIC) != 0) {
      return false; // The compiler's tables for switches.
    }
    for (FieldNode field : file.fields) {
      boolean isFinal = (field.access & Opcodes.ACC_FINAL) != 0;
      boolean harmless =
          (field.access & Opcodes.ACC_STATIC) == 0
              ? !isEnum || (isFinal && field.desc.matches(".|Ljava/lang/String;"))
              : isFinal
                  && (field.value != null
                      || (field.access & (Opcodes.ACC_ENUM | Opcodes.ACC_SYNTHETIC)) != 0
                      || field.desc.matches("Ljava/.*(VarHandle|FieldUpdater);"));
      if (!harmless) {
        return true;
      }
    }
    boolean setsOwn =
        file.fields.stream()
            .anyMatch(
                field ->
                    (field.access & Opcodes.ACC_STATIC) != 0
                        && field.value == null
                        && !field.name.equals(ASSERTIONS));
    return !setsOwn
        && file.methods.stream()
            .filter(method -> method.name.equals("<clinit>"))
            .flatMap(method -> Originals.uses(method).stream())
            .anyMatch(use -> !use.name().matches("desiredAssertionStatus|\\" + ASSERTIONS));
  }

  /** Turns the initializer into a method that can be called again. */
  static void makeRepeatable(ClassNode file) {
    for (FieldNode field : file.fields) {
      if ((field.access & Opcodes.ACC_STATIC) != 0 && field.value == null) {
        field.access &= ~Opcodes.ACC_FINAL;
      }
    }
    for (MethodNode method : file.methods) {
      if (method.name.equals("<clinit>")) {
        method.name = INITIALIZER;
        method.access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
      }
    }
  }

  /** Call it between rounds. */
  void forget() {
    begun = false;
    failure = null;
    ready = false;
  }

  /** Comes before each use of the class. */
  void ready() {
    if (!ready) {
      setUp();
    }
  }

  private synchronized void setUp() {
    if (failure != null) {
      throw failure;
    } else if (begun) {
      return; // By another thread, which has finished, or further up this one's stack.
    }
    begun = true;
    try {
      Statics parent = of(copy.getSuperclass());
      if (parent != null) {
        parent.ready();
      }
      boolean used = Host.initialized(original);
      if (used && !loader.startsAfresh(original)) {
        fields.forEach(this::transfer);
      } else {
        initialize();
        for (Field setting : used ? settings : List.<Field>of()) {
          if (setting.getType().isPrimitive() || Host.read(setting, null) == null) {
            transfer(setting);
          }
        }
      }
      ready = true;
    } catch (Error e) {
      failure = e;
      throw e;
    }
  }

  private void initialize() {
    for (Field field : fields) {
      Fields.write(field, null, Array.get(Array.newInstance(field.getType(), 1), 0));
    }
    try {
      if (initializer != null) {
        ByName.call(initializer, null, new Object[0]);
      }
    } catch (MisuseException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private void transfer(Field field) {
    Object value = field.getName().equals(ASSERTIONS) ? false : Host.read(inOriginal(field), null);
    Fields.write(field, null, loader.inward(value));
  }

  private Field inOriginal(Field field) {
    return Objects.requireNonNull(Fields.named(original, field.getName()));
  }
}
