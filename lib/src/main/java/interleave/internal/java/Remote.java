package interleave.internal.java;

import interleave.internal.ByName;
import interleave.internal.Confined;
import interleave.internal.Sharing;
import interleave.internal.java.heap.Obj;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Behind a proxy for an object of a {@link Session}: has each of its calls interpreted. */
final class Remote implements ByName.Elsewhere {
  final Session session;

  /** Null for an object that a call returned. */
  final @Nullable Recipe recipe;

  private final Sharing sharing;

  /** Null until the recipe is first needed in the session. */
  @Nullable Obj object;

  private final Class<?> type;

  Remote(Session session, Class<?> type, @Nullable Recipe recipe, Sharing sharing) {
    this.sharing = sharing;
    this.session = session;
    this.type = type;
    this.recipe = recipe;
  }

  static @Nullable Remote behind(Object proxy) {
    return ByName.Elsewhere.behind(proxy) instanceof Remote remote ? remote : null;
  }

  /** What holds when it is explored. */
  Sharing sharing() {
    return sharing;
  }

  /** An object with all the interfaces that other code can name. */
  Object proxy() {
    Set<Class<?>> interfaces = new LinkedHashSet<>();
    collect(type, interfaces);
    if (interfaces.contains(List.class)) {
      interfaces.remove(Deque.class); // From JDK 21 on, they disagree on what reversed() returns.
    }
    return Proxy.newProxyInstance(
        Remote.class.getClassLoader(), interfaces.toArray(Class<?>[]::new), this);
  }

  private static void collect(Class<?> type, Set<Class<?>> interfaces) {
    if (type.isInterface()
        && Modifier.isPublic(type.getModifiers())
        && !type.isSealed()
        && !(type.getClassLoader() instanceof Confined)) {
      interfaces.add(type);
      return;
    }
    for (Class<?> implemented : type.getInterfaces()) {
      collect(implemented, interfaces);
    }
    if (type.getSuperclass() != null) {
      collect(type.getSuperclass(), interfaces);
    }
  }

  @Override
  public Class<?> type() {
    return type;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    // A collection's forEach or stream would take the caller's lambdas into the interpreter.
    return method.isDefault() && type.getClassLoader() == null
        ? InvocationHandler.invokeDefault(proxy, method, arguments)
        : call(method, arguments == null ? new Object[0] : arguments);
  }

  @Override
  public @Nullable Object call(Method method, Object[] arguments) {
    return session.call(this, method, Arrays.asList(arguments.clone()));
  }
}
