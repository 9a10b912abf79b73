package interleave.internal.java.classes;

import interleave.internal.Host;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A field, and its slot in an object or among its class's statics. */
public final class Field {
  /** The JDK's maps make their views on first use, and a race to do so harms nobody. */
  private static final Set<String> VIEWS = Set.of("keySet", "values", "entrySet");

  public final Klass owner;
  public final String name;
  public final String descriptor;
  public final int slot;
  public final boolean isStatic;
  public final boolean isVolatile;
  public final boolean isFinal;

  /** Whether it only saves work, so that no other thread need ever see it written. */
  public final boolean isCache;

  /** The compile-time value of a static, or null. */
  public final @Nullable Object constant;

  Field(
      Klass owner,
      String name,
      String descriptor,
      int access,
      int slot,
      @Nullable Object constant) {
    this.owner = owner;
    this.name = name;
    this.descriptor = descriptor;
    this.slot = slot;
    this.constant = constant;
    isStatic = (access & Opcodes.ACC_STATIC) != 0;
    isVolatile = (access & Opcodes.ACC_VOLATILE) != 0;
    isFinal = (access & Opcodes.ACC_FINAL) != 0;
    isCache =
        owner.origin == Origin.JDK
            && ((VIEWS.contains(name) && descriptor.startsWith("Ljava/util/") && !isFinal)
                || (owner.name.equals("java/lang/Enum") && name.equals("hash")));
  }

  /** The same field in the running JVM, unless it is one that only a model has. */
  public java.lang.reflect.@Nullable Field host() {
    if (owner.host != null && !owner.modelled) {
      for (java.lang.reflect.Field field : Host.fields(owner.host)) {
        if (field.getName().equals(name)) {
          return field;
        }
      }
    }
    return null;
  }

  /** The name as its author wrote it. */
  public String label() {
    if (owner.isLambda()) {
      return Lambdas.captured(this);
    }
    return name.startsWith("val$") ? name.substring(4) : name;
  }

  /** What a variable of this type holds at first. */
  public static @Nullable Object zero(char type) {
    return switch (type) {
      case 'L', '[' -> null;
      case 'J' -> (Object) 0L;
      case 'F' -> (Object) 0f;
      case 'D' -> (Object) 0d;
      default -> (Object) 0;
    };
  }
}
