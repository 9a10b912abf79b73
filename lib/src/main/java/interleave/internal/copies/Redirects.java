package interleave.internal.copies;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The calls into the JDK that go to {@link Hooks} instead. */
final class Redirects {
  static final String HOOKS = Type.getInternalName(Hooks.class);

  private record Redirect(Class<?> owner, String name, String hook) {
    Redirect(Class<?> owner, String name) {
      this(owner, name, name);
    }
  }

  private static final List<Redirect> ALL =
      List.of(
          new Redirect(Thread.class, "sleep"),
          new Redirect(Thread.class, "getId"),
          new Redirect(Thread.class, "threadId"),
          new Redirect(Thread.class, "isDaemon"),
          new Redirect(Thread.class, "setDaemon"),
          new Redirect(TimeUnit.class, "sleep"),
          new Redirect(LockSupport.class, "park"),
          new Redirect(LockSupport.class, "parkNanos"),
          new Redirect(LockSupport.class, "parkUntil", "parkNanos"),
          new Redirect(LockSupport.class, "unpark"),
          new Redirect(Integer.class, "parseInt"),
          new Redirect(Integer.class, "valueOf", "integerOf"),
          new Redirect(Long.class, "parseLong"),
          new Redirect(Long.class, "valueOf", "longOf"),
          new Redirect(Throwable.class, "printStackTrace"),
          new Redirect(System.class, "exit"),
          new Redirect(Lock.class, "lock"),
          new Redirect(Condition.class, "awaitUninterruptibly"),
          new Redirect(Semaphore.class, "acquireUninterruptibly"));

  private Redirects() {}

  /** The hook for a static or virtual call that {@code user} makes; null if it has none. */
  static @Nullable Handle of(
      Class<?> user, String owner, String name, String descriptor, boolean isStatic) {
    for (Redirect redirect : ALL) {
      Class<?> type = redirect.name().equals(name) ? Originals.resolve(user, owner) : null;
      if (type == null || !redirect.owner().isAssignableFrom(type) || isOwn(type, name)) {
        continue;
      }
      String wanted =
          isStatic
              ? descriptor
              : "(" + Type.getDescriptor(redirect.owner()) + descriptor.substring(1);
      for (Method hook : Hooks.class.getMethods()) {
        if (hook.getName().equals(redirect.hook())
            && Type.getMethodDescriptor(hook).equals(wanted)) {
          return hook(redirect.hook(), wanted);
        }
      }
    }
    return null;
  }

  static Handle hook(String name, String descriptor) {
    return new Handle(Opcodes.H_INVOKESTATIC, HOOKS, name, descriptor, false);
  }

  private static boolean isOwn(@Nullable Class<?> type, String name) {
    return type != null
        && !Originals.isJdk(type)
        && (Arrays.stream(type.getDeclaredMethods()).anyMatch(m -> m.getName().equals(name))
            || isOwn(type.getSuperclass(), name));
  }
}
