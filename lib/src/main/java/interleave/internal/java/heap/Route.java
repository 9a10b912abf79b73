package interleave.internal.java.heap;

import interleave.internal.java.classes.Field;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Origin;
import java.util.Set;

/**
 * How an object or variable is reached.
 *
 * @param name as in {@code table[0][1]}; empty for the object under test
 * @param key the same for all that differ only in their indices
 * @param field the last of the user's fields or variables on the way
 */
public record Route(String name, String key, String field) {
  private static final int LONGEST = 120;

  /** The JDK's fields that hold what the user thinks of as the object itself. */
  private static final Set<String> INNARDS =
      Set.of("value", "array", "pair", "sync", "elementData", "elements", "text", "state");

  public static Route root(String name) {
    return new Route(name, name, name);
  }

  /** The path to a slot of the object that this one leads to. */
  public Route then(Obj object, int slot) {
    if (slot < Klass.FIRST) {
      String own = name.isEmpty() ? "this" : name;
      return new Route(own, key + "/monitor", field.isEmpty() ? own : field);
    }
    Field next = object.field(slot);
    if (name.length() > LONGEST) {
      return name.endsWith("…") ? this : new Route(name + "…", key, field);
    }
    if (next == null) {
      return new Route(name + "[" + (slot - Klass.FIRST) + "]", key + "[]", field);
    }
    String label = next.label();
    boolean users = next.owner.origin == Origin.USER || next.owner.isLambda();
    if (isInnard(next) && !name.isEmpty()) {
      return new Route(name, key + "." + label, field);
    }
    return new Route(
        name.isEmpty() || name.equals("this") ? label : name + "." + label,
        key + "." + label,
        users || field.isEmpty() ? label : field);
  }

  /** Whether the field is left out of names. */
  public static boolean isInnard(Field field) {
    return field.owner.origin != Origin.USER && INNARDS.contains(field.name);
  }
}
