package interleave;

import interleave.history.Call;
import interleave.history.Op;
import interleave.internal.Plain;
import interleave.internal.Plan;
import interleave.memory.MisuseException;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calls the methods of any object by name. */
record Dispatcher(Object instance) implements Plan.Subject {
  private static final ClassValue<Map<String, List<Method>>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
          Map<String, List<Method>> methods = new HashMap<>();
          collect(type, methods);
          return methods;
        }
      };

  /** Subclasses first. A hidden JDK class is reached through its public supertypes. */
  private static void collect(Class<?> type, Map<String, List<Method>> methods) {
    Arrays.stream(type.getDeclaredMethods())
        .filter(m -> !m.isSynthetic() && !Modifier.isStatic(m.getModifiers()))
        .filter(m -> m.getDeclaringClass() != Object.class && m.trySetAccessible())
        .sorted(
            Comparator.comparing(
                m -> Arrays.toString(m.getParameterTypes()), Comparator.reverseOrder()))
        .forEach(m -> methods.computeIfAbsent(m.getName(), name -> new ArrayList<>()).add(m));
    if (type.getSuperclass() != null) {
      collect(type.getSuperclass(), methods);
    }
    for (Class<?> implemented : type.getInterfaces()) {
      collect(implemented, methods);
    }
  }

  @Override
  public @Nullable Object perform(Op op) {
    Method method = find(op);
    try {
      Object result = method.invoke(instance, op.args().toArray());
      return method.getReturnType() == void.class ? Call.VOID : Plain.of(result);
    } catch (InvocationTargetException e) {
      throw Dispatcher.<RuntimeException>rethrow(e.getTargetException());
    } catch (IllegalAccessException e) {
      throw new LinkageError("The method was made accessible: " + method, e);
    }
  }

  private Method find(Op op) {
    Map<String, List<Method>> methods = METHODS.get(instance.getClass());
    for (Method method : methods.getOrDefault(op.method(), List.of())) {
      if (accepts(method, op)) {
        return method;
      }
    }
    throw new MisuseException(
        "%s has no method that fits %s. Its methods are %s."
            .formatted(
                instance.getClass().getSimpleName(),
                op,
                methods.keySet().stream().sorted().toList()));
  }

  private static boolean accepts(Method method, Op op) {
    if (method.getParameterCount() != op.args().size()) {
      return false;
    }
    Class<?>[] types = method.getParameterTypes();
    for (int i = 0; i < types.length; i++) {
      Object arg = op.args().get(i);
      Class<?> type = types[i];
      boolean fits =
          arg == null
              ? !type.isPrimitive()
              : type.isInstance(arg)
                  || (type.isPrimitive()
                      && MethodType.methodType(type).wrap().returnType().isInstance(arg))
                  || (type == long.class && arg instanceof Integer);
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  /** A checked exception is the call's result too, so it must come through as it is. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <E extends Throwable> E rethrow(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
