package interleave.internal.grading.run;

import interleave.internal.ByName;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;

/** Finds an answer's constructor by its arguments, since a grader is not compiled against it. */
public final class Calls {
  private Calls() {}

  public static Constructor<?> constructor(Class<?> type, Object[] args) {
    return Arrays.stream(type.getDeclaredConstructors())
        .filter(each -> !Modifier.isAbstract(type.getModifiers()) && accepts(each, args))
        .min(Comparator.comparing(Constructor::toString))
        .orElseThrow(() -> missing(type, "constructor " + type.getSimpleName(), args));
  }

  private static boolean accepts(Executable code, Object[] args) {
    Class<?>[] types = code.getParameterTypes();
    boolean fits = types.length == args.length;
    for (int i = 0; fits && i < args.length; i++) {
      fits = ByName.fits(types[i], args[i] == null ? null : ByName.classOf(args[i]));
    }
    return fits;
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
