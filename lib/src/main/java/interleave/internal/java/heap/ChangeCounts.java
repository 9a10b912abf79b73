package interleave.internal.java.heap;

import interleave.internal.java.classes.Field;
import interleave.internal.java.classes.Klass;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's collections count their changes, for iterators to notice them. In one that a thread
 * keeps from call to call, that count alone would make every round a new state.
 */
public final class ChangeCounts {
  private static final String COUNT = "modCount";

  private ChangeCounts() {}

  /** Between calls: resets the counts of the thread's own collections, unless it keeps a view. */
  public static void reset(Strand strand) {
    if (strand.locals.isEmpty()) {
      return;
    }
    Set<Obj> own = new HashSet<>();
    Deque<Obj> open = new ArrayDeque<>();
    strand.locals.values().forEach(value -> meet(value, own, open));
    for (Obj object = open.poll(); object != null; object = open.poll()) {
      if (object.klass.origin.isJdk() && remembersACount(object.klass)) {
        return;
      }
      for (Object slot : object.slots) {
        meet(slot, own, open);
      }
    }
    for (Obj object : own) {
      for (int slot = Klass.FIRST; slot < object.klass.fields.length; slot++) {
        if (isCount(object.klass.fields[slot])) {
          object.slots[slot] = 0;
        }
      }
    }
    strand
        .locals
        .keySet()
        .removeIf(key -> key.payload instanceof Ownership.Kept kept && isCount(kept.field()));
  }

  private static void meet(@Nullable Object value, Set<Obj> own, Deque<Obj> open) {
    if (value instanceof Obj object && object.kind == Obj.Kind.PRIVATE && own.add(object)) {
      open.add(object);
    }
  }

  private static boolean isCount(@Nullable Field field) {
    return field != null && field.name.equals(COUNT) && field.owner.origin.isJdk();
  }

  private static boolean remembersACount(Klass klass) {
    return klass.isA(Iterator.class)
        || klass.isA(Spliterator.class)
        || klass.name.contains("SubList");
  }
}
