package interleave.internal.java.heap;

import interleave.internal.java.classes.Field;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Routine;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What running a program has shown about it. The explorer starts from the cheapest assumptions:
 * nothing is written, nothing is compared by identity, no class has statics. The first step that
 * breaks one is reachable, since all before it were exact. It adds to this and throws {@link
 * Discovery}, and so a search that ends has met no such step.
 */
public final class Knowledge {
  /** All that decides where steps begin: variables, and marks for lazy classes and random draws. */
  public final SortedSet<String> variables = new TreeSet<>();

  /** Classes whose objects are told apart by identity. */
  final Set<Klass> identified = new HashSet<>();

  /** Classes whose objects are asked for their identity hash. */
  final Set<Klass> hashed = new HashSet<>();

  /** Classes to initialize, fields to copy and objects to keep, before the first step. */
  public final Set<Object> roots = new LinkedHashSet<>();

  /** Classes whose statics are taken as the running JVM has them. */
  public final Set<Klass> asTheyAre = new HashSet<>();

  /** Statics that the explored code assigns, and that so start afresh. */
  public final Set<Field> assigned = new HashSet<>();

  /** The static method by which the program's threads learn their ids, once it has been called. */
  public final Set<Routine> ids = new LinkedHashSet<>();

  public int threads;

  /** An object of the running JVM, compared by identity. */
  public record Pinned(Object host) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pinned that && that.host == host;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(host);
    }
  }

  public Knowledge(int threads) {
    this.threads = threads;
  }

  /** Adds a fact, and gives what to throw. */
  public <T> Discovery learn(Set<? super T> facts, T fact) {
    if (!facts.add(fact)) {
      throw new IllegalStateException("The explorer lost track of " + fact);
    }
    return new Discovery();
  }

  public Discovery anotherThread() {
    threads++;
    return new Discovery();
  }

  /** A word that a schedule can hold. */
  public static String word(String text) {
    StringBuilder word = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      word.append(c > ' ' && c < 127 && "#,;:".indexOf(c) < 0 ? c : '_');
    }
    return word.toString();
  }
}
