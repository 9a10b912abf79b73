package interleave.internal.java.heap;

import interleave.internal.java.classes.Field;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code VarHandle} refers to.
 *
 * @param field null for the elements of an array
 * @param type the first letter of the variable's descriptor
 */
public record Pointer(@Nullable Field field, char type) {
  public static Pointer to(Field field) {
    return new Pointer(field, field.descriptor.charAt(0));
  }
}
