package interleave.internal.grading.rules;

import interleave.internal.Inert;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What the {@link Instrumenter} makes an answer call, for the code that runs outside the explorer.
 * An endless loop is found by counting, not by a clock, so that it is found alike on every machine.
 * One test runs at a time in a JVM.
 */
public final class Guard {
  private static final long ROUNDS = 100_000_000;

  /** An Error, so that an ordinary handler lets it pass. */
  private static final class Exhausted extends Error {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super("The answer seems to loop without end.", null, false, false);
    }
  }

  private static long left = ROUNDS;

  private Guard() {}

  /** Gives the next test its allowance. */
  public static void refill() {
    left = ROUNDS;
  }

  /** Stays true even if the answer catches the error. */
  public static boolean exhausted() {
    return left < 0;
  }

  /** Called on entry to each method and before each jump back. */
  @Inert
  public static void tick() {
    if (--left < 0) {
      throw new Exhausted();
    }
  }

  /** The order of {@code Set.of} changes from one JVM to the next; this one does not. */
  public static <T> Set<T> ordered(Set<T> set) {
    return Collections.unmodifiableSet(
        new LinkedHashSet<>(set.stream().sorted(Comparator.comparing(String::valueOf)).toList()));
  }

  /** The same for {@code Map.of}. */
  public static <K, V> Map<K, V> ordered(Map<K, V> map) {
    Map<K, V> copy = new LinkedHashMap<>();
    ordered(map.keySet()).forEach(key -> copy.put(key, map.get(key)));
    return Collections.unmodifiableMap(copy);
  }
}
