package interleave.internal.grading.run;

import interleave.memory.Memory;
import interleave.memory.MisuseException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Calls into an answer by reflection, since a grader is not compiled against it. */
public final class Calls {
  private Calls() {}

  public static Object construct(Class<?> type, Object[] args) {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (accepts(constructor, args)) {
        try {
          return constructor.newInstance(args);
        } catch (ReflectiveOperationException e) {
          throw unwrapped(e);
        }
      }
    }
    throw missing(type, "constructor " + type.getSimpleName(), args);
  }

  private static boolean accepts(Executable code, Object[] args) {
    Class<?>[] types = code.getParameterTypes();
    boolean fits = types.length == args.length;
    for (int i = 0; fits && i < args.length; i++) {
      fits = MethodType.methodType(types[i]).wrap().returnType().isInstance(args[i]);
    }
    return fits && code.trySetAccessible();
  }

  private static RuntimeException unwrapped(ReflectiveOperationException e) {
    Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException unchecked ? unchecked : new RuntimeException(cause);
  }

  private static MisuseException missing(Class<?> type, String what, Object[] args) {
    String given =
        Arrays.stream(args)
            .map(arg -> arg instanceof Memory ? "Memory" : arg.getClass().getSimpleName())
            .collect(Collectors.joining(", "));
    return new MisuseException(
        "%s has no %s(%s). Keep the signatures of the stub."
            .formatted(type.getSimpleName(), what, given));
  }
}
