package interleave.internal.copies;

import interleave.internal.ByName;
import interleave.internal.Host;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds the code by which a class numbers threads as they come, to let them come in order. */
final class Numbering {
  private final List<Method> getters = new ArrayList<>();
  private final List<Field> locals = new ArrayList<>();
  private final boolean everyLocal;

  /** With {@code everyLocal}, any ThreadLocal may hold an id, and not just a ThreadID's. */
  Numbering(Loader loader, Class<?> declared, boolean everyLocal) {
    this.everyLocal = everyLocal;
    for (Class<?> type : Originals.usedBy(declared)) {
      if (Originals.isThreadId(type)) {
        for (Method method : loader.copy(type).getDeclaredMethods()) {
          if (method.getName().equals("get")
              && method.getParameterCount() == 0
              && Modifier.isStatic(method.getModifiers())) {
            getters.add(Host.open(method));
          }
        }
      }
      for (Field field : everyLocal ? Fields.statics(type) : List.<Field>of()) {
        if (ThreadLocal.class.isAssignableFrom(field.getType())) {
          locals.add(Objects.requireNonNull(Fields.named(loader.copy(type), field.getName())));
        }
      }
    }
  }

  /** What each thread must do, in the order of the script, before its calls on {@code object}. */
  List<Runnable> introductions(Object object) {
    List<Runnable> steps = new ArrayList<>();
    getters.forEach(getter -> steps.add(() -> ByName.call(getter, null, new Object[0])));
    if (everyLocal) {
      Shape shape = new Shape();
      for (Field field : locals) {
        Statics statics = Statics.of(field.getDeclaringClass());
        if (statics != null) {
          statics.ready();
        }
        shape.add(Host.read(field, null));
      }
      shape.add(object);
      for (Object each : shape.objects) {
        if (each instanceof ThreadLocal<?> local) {
          steps.add(local::get);
        }
      }
    }
    return steps;
  }
}
