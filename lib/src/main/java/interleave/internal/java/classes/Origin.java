package interleave.internal.java.classes;

import interleave.internal.Confined;
import java.util.List;
import java.util.Set;

/** Whose a class is. */
public enum Origin {
  /** A part of the JDK that only computes, and so can be interpreted. */
  JDK,
  /** The rest of the JDK. Its objects can be passed around, but its code is refused. */
  CLOSED,
  /** The kit's plumbing or a test framework: not shown in traces. */
  LIBRARY,
  /** The explorer's own helpers. */
  GUEST,
  /** Code that a reader wants to see: their own, and the course's constructions. */
  USER;

  private static final Set<String> PACKAGES =
      Set.of(
          "java.lang",
          "java.lang.runtime",
          "java.math",
          "java.time",
          "java.time.temporal",
          "java.util",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "java.util.concurrent.locks",
          "java.util.function",
          "java.util.random",
          "java.util.stream",
          "jdk.internal.access",
          "jdk.internal.util",
          "jdk.internal.util.random",
          "jdk.internal.util.regex",
          "java.util.regex");

  /** How the names of the classes in those packages begin that reach outside the program. */
  private static final List<String> OUTWARD =
      List.of(
          "Calendar",
          "Class",
          "Clock",
          "CompletableFuture",
          "Date",
          "Executors",
          "ForkJoin",
          "Formatter",
          "Locale",
          "Module",
          "Package",
          "Process",
          "Properties",
          "ResourceBundle",
          "Runtime",
          "Scanner",
          "ScheduledThreadPool",
          "SecurityManager",
          "ServiceLoader",
          "StackWalker",
          "ThreadGroup",
          "ThreadPoolExecutor",
          "Timer",
          "TimeZone",
          "UUID",
          "VirtualThread",
          "ThreadBuilders",
          "WeakHashMap",
          "Zone");

  private static final List<String> LIBRARIES =
      List.of(
          "interleave.memory.",
          "interleave.internal.",
          "interleave.grader.",
          "org.junit.",
          "org.opentest4j.",
          "org.assertj.");

  static Origin of(Class<?> type) {
    String name = type.getName();
    ClassLoader loader = type.getClassLoader();
    if (type.isArray() || type.isPrimitive()) {
      return JDK;
    }
    if (loader == null || loader.equals(ClassLoader.getPlatformClassLoader())) {
      String simple = name.substring(name.lastIndexOf('.') + 1);
      return Throwable.class.isAssignableFrom(type)
              || (PACKAGES.contains(type.getPackageName()) && !startsWithAny(simple, OUTWARD))
          ? JDK
          : CLOSED;
    }
    if (loader instanceof Confined) {
      return USER;
    }
    if (name.startsWith("interleave.internal.java.guest.")) {
      return GUEST;
    }
    return startsWithAny(name, LIBRARIES) ? LIBRARY : USER;
  }

  private static boolean startsWithAny(String name, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  public boolean isJdk() {
    return this == JDK || this == CLOSED;
  }
}
