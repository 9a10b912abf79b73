package interleave.internal.java.heap;

import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.RecordMethods;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The one copy of each shared object that never changes and whose identity never matters. */
final class Values {
  private final World world;
  private final Map<Pieces.Shape, Obj> known = new HashMap<>();
  private final Map<Klass, Boolean> structural = new HashMap<>();
  private long words;

  Values(World world) {
    this.world = world;
  }

  /** The value of this object's class and payload, with these slots. */
  Obj like(Obj object, Object[] slots) {
    Object[] tokens = Arrays.copyOf(slots, slots.length + 2);
    tokens[slots.length] = object.klass;
    tokens[slots.length + 1] = object.payload;
    Pieces.Shape shape = new Pieces.Shape(tokens);
    Obj value = known.get(shape);
    if (value == null) {
      value = new Obj(object.klass, slots, world.nextSerial());
      value.kind = Obj.Kind.VALUE;
      value.payload = object.payload;
      value.host = object.host;
      value.equalsItsCopies = comparesParts(object.klass) && partsEqualTheirCopies(value);
      known.put(shape, value);
      words += 50L + 3L * slots.length;
    }
    return value;
  }

  private boolean comparesParts(Klass klass) {
    Boolean answer = structural.get(klass);
    if (answer == null) {
      answer =
          klass.name.startsWith("java/util/ImmutableCollections$List")
              || Importer.BOXES.contains(klass.host)
              || klass.host == String.class
              || RecordMethods.comparesComponents(klass);
      structural.put(klass, answer);
    }
    return answer;
  }

  private static boolean partsEqualTheirCopies(Obj value) {
    for (Object slot : value.slots) {
      if (slot instanceof Obj part && part.kind == Obj.Kind.VALUE && !part.equalsItsCopies) {
        boolean listsOwn = part.isArray() && value.klass.name.endsWith("$ListN");
        if (!listsOwn || !partsEqualTheirCopies(part)) {
          return false;
        }
      }
    }
    return true;
  }

  long bytes() {
    return 4 * words;
  }
}
