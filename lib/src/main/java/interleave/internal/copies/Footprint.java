package interleave.internal.copies;

import interleave.internal.Host;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a function's next result depends on, at one moment and for the calling thread: what it
 * captured, the statics that its code names, and their thread-locals.
 */
public final class Footprint {
  private final Shape shape;

  private Footprint(Shape shape) {
    this.shape = shape;
  }

  /** Null if the function may ask a clock, chance, or anything else outside the program. */
  public static @Nullable Footprint of(Object function) {
    Shape shape = new Shape();
    shape.add(function);
    Set<Class<?>> classes = new HashSet<>();
    Set<Field> statics = new HashSet<>();
    for (int seen = 0; seen < shape.objects.size(); ) {
      while (seen < shape.objects.size()) {
        classes.add(shape.objects.get(seen++).getClass());
      }
      Reach reach = Reach.of(function.getClass(), classes);
      if (reach.looksOutside()) {
        return null;
      }
      for (Field field : reach.statics()) {
        if (statics.add(field) && Host.initialized(field.getDeclaringClass())) {
          shape.add(Host.read(field, null));
        }
      }
    }
    return new Footprint(shape);
  }

  /** Whether the function would do now what it did then. */
  public boolean isSameAs(Footprint earlier) {
    return shape.isSameAs(earlier.shape);
  }
}
