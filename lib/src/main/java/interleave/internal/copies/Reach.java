package interleave.internal.copies;

import interleave.internal.Host;
import interleave.internal.copies.Originals.Use;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The code that a function may run, given the classes of the objects that it can get at. */
final class Reach {
  private static final int REMEMBERED = 64;

  /**
   * The JDK's methods whose answers may come from outside, beside those of its closed classes. What
   * is made for threads to share may be changed by one that is no part of the run, such as a timer.
   */
  private static final Pattern OUTSIDE =
      Pattern.compile(
          "java\\.lang\\.System\\.(?!arraycopy|identityHashCode|lineSeparator).*"
              + "|java\\.lang\\.Thread\\.(?!currentThread|yield|onSpinWait|sleep|getName|getId|threadId).*"
              + "|java\\.time\\..*\\.(now|instant|millis)|java\\.util\\..*Random.*|.*\\.(random|shuffle)"
              + "|java\\.util\\.concurrent\\.(?!TimeUnit).*");

  private static final Pattern HARMLESS =
      Pattern.compile(
          "java\\.io\\.PrintStream\\..*|java\\.lang\\.(Class|invoke\\.VarHandle)\\..*"
              + "|.*\\.(equals|hashCode|toString|getClass)");

  /** The kit's own cells and waits, which account for themselves. */
  private static final Pattern TRUSTED = Pattern.compile("interleave\\.(live|memory)\\..*");

  private static final ClassValue<Map<Set<Class<?>>, Reach>> KNOWN =
      new ClassValue<>() {
        @Override
        protected Map<Set<Class<?>>, Reach> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private record Site(Class<?> user, Use use) {}

  private final Set<Class<?>> receivers = new LinkedHashSet<>();
  private final Set<Site> calls = new LinkedHashSet<>();
  private final Set<MethodNode> entered = new HashSet<>();
  private final Deque<Site> open = new ArrayDeque<>();
  private final Set<Field> statics = new LinkedHashSet<>();
  private boolean outside;

  private Reach(Class<?> function, Set<Class<?>> classes) {
    classes.forEach(this::meet);
    enterAll(function, null);
    while (!open.isEmpty() && !outside) {
      follow(open.pop());
    }
  }

  static Reach of(Class<?> function, Set<Class<?>> classes) {
    Map<Set<Class<?>>, Reach> known = KNOWN.get(function);
    if (known.size() > REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(Set.copyOf(classes), key -> new Reach(function, key));
  }

  boolean looksOutside() {
    return outside;
  }

  /** The static fields that the code names, other than the JDK's. */
  Set<Field> statics() {
    return statics;
  }

  /** The JDK may call any lambda, and any method of one of its own interfaces. */
  private void meet(Class<?> type) {
    if (type.isArray() || !receivers.add(type)) {
      return;
    }
    if (type.isHidden()) {
      Host.methodsNamedBy(type).stream()
          .filter(named -> !named.get(0).matches("java/(lang/invoke/Serial|io/NotSerial).*"))
          .forEach(
              named -> open.add(new Site(type, new Use(named.get(0), named.get(1), named.get(2)))));
      return;
    }
    for (Class<?> each = type; each != null && !Originals.isJdk(each); ) {
      for (Class<?> implemented : each.getInterfaces()) {
        enterAll(type, implemented);
      }
      each = each.getSuperclass();
      enterAll(type, each);
    }
    calls.forEach(call -> dispatch(type, call));
  }

  /** Enters the methods by which {@code type} is a {@code role}, if that is the JDK's; or all. */
  private void enterAll(Class<?> type, @Nullable Class<?> role) {
    if (type.isHidden() || (role != null && !Originals.isJdk(role))) {
      return;
    }
    for (Method method : role == null ? type.getDeclaredMethods() : role.getDeclaredMethods()) {
      enter(type, method.getName(), Type.getMethodDescriptor(method));
    }
  }

  private void follow(Site site) {
    Use use = site.use();
    Class<?> owner = Originals.resolve(site.user(), use.owner());
    if (owner == null || owner.isArray()) {
      return;
    }
    if (use.isField()) {
      Field field = Originals.isJdk(owner) ? null : Fields.named(owner, use.name());
      if (field != null && Fields.isStatic(field)) {
        statics.add(field);
      }
      outside |= field != null && Modifier.isVolatile(field.getModifiers());
      return;
    }
    outside |= isOutside(owner, use.name());
    enter(owner, use.name(), use.descriptor());
    if (use.name().equals("<init>")) {
      meet(owner);
    } else if (calls.add(new Site(owner, use))) {
      receivers.forEach(receiver -> dispatch(receiver, new Site(owner, use)));
    }
  }

  private void dispatch(Class<?> receiver, Site call) {
    if (!receiver.isHidden() && call.user().isAssignableFrom(receiver)) {
      outside |= isOutside(receiver, call.use().name());
      enter(receiver, call.use().name(), call.use().descriptor());
    }
  }

  private static boolean isOutside(Class<?> type, String method) {
    Class<?> owner = type;
    while (owner != null && !Originals.isJdk(owner)) {
      if (Arrays.stream(owner.getDeclaredMethods()).anyMatch(m -> m.getName().equals(method))) {
        return false;
      }
      owner = owner.getSuperclass();
    }
    if (owner == null) {
      return false;
    }
    String name = owner.getName() + "." + method;
    return !HARMLESS.matcher(name).matches()
        && (Originals.isClosed(owner) || OUTSIDE.matcher(name).matches());
  }

  /** Enters the method as {@code type} declares or inherits it. */
  private void enter(@Nullable Class<?> type, String name, String descriptor) {
    if (type == null
        || Originals.isJdk(type)
        || (Originals.isKit(type) && TRUSTED.matcher(type.getName()).matches())) {
      return;
    }
    ClassNode file = Originals.file(type);
    if (file == null) {
      outside = true; // Code that cannot be read may do anything.
      return;
    }
    for (MethodNode method : file.methods) {
      if (method.name.equals(name) && method.desc.equals(descriptor)) {
        outside |= (method.access & Opcodes.ACC_NATIVE) != 0;
        if (entered.add(method)) {
          Originals.uses(method).forEach(use -> open.add(new Site(type, use)));
        }
        return;
      }
    }
    enter(type.getSuperclass(), name, descriptor);
    for (Class<?> implemented : type.getInterfaces()) {
      enter(implemented, name, descriptor);
    }
  }
}
