package interleave.cli.kernel;

import interleave.internal.Host;
import java.lang.reflect.Field;
import java.util.Optional;

/** The fields that JShell and the kernels keep to themselves. */
final class Fields {
  private Fields() {}

  /** The value of a declared or inherited field, if there is one and it is not null. */
  static Optional<Object> find(Object owner, String name) {
    return field(owner, name).map(field -> Host.read(field, owner));
  }

  static void write(Object owner, String name, Object value) {
    Host.write(field(owner, name).orElseThrow(() -> missing(owner, name)), owner, value);
  }

  static Object read(Object owner, String name) {
    return find(owner, name).orElseThrow(() -> missing(owner, name));
  }

  private static Optional<Field> field(Object owner, String name) {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : Host.fields(type)) {
        if (field.getName().equals(name)) {
          return Optional.of(field);
        }
      }
    }
    return Optional.empty();
  }

  private static IllegalStateException missing(Object owner, String name) {
    return new IllegalStateException(
        "The kit cannot read cells here: %s has no %s. Use OpenJDK 17 or 25."
            .formatted(owner.getClass().getName(), name));
  }
}
