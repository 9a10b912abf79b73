package interleave.internal.java.heap;

import interleave.internal.Sharing;
import interleave.internal.java.classes.Field;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Origin;
import interleave.internal.java.classes.Refusal;
import interleave.internal.model.Tuples;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What all states of one search have in common. It is open while the object under test is built,
 * and sealed before the first step: from then on its permanent objects never change, and what their
 * variables hold is in the state.
 *
 * <p>A state is each actor's node, each place's content, the number of the table of numbered
 * objects, and a monitor's state.
 */
public final class World {
  static final boolean[] CONSTANT = {};
  private static final Klass OBJECT = Klass.of(Object.class);

  private static final Klass THREAD_LOCAL = Klass.of(ThreadLocal.class);

  /** A variable of a permanent object. */
  public record Place(Obj object, int slot, Route path, Pieces contents) {}

  public final Knowledge knowledge;
  public final Importer importer = new Importer(this);
  public final List<Place> places = new ArrayList<>();

  /** The numbered objects, and tables of them by number. */
  public final Pieces objects = new Pieces();

  public final Tuples tables = new Tuples();

  /** By actor. */
  public final Pieces[] nodes;

  /** Under TSO, an array with each thread's store buffer. */
  public final @Nullable Obj buffers;

  /** Holds how many threads a program has started, then how many have asked for an id. */
  public final Obj census;

  /** The thread-local variables made while the world was open. */
  public final List<Obj> threadLocals = new ArrayList<>();

  /** The permanent objects that have names. */
  public final List<Obj> named = new ArrayList<>();

  public final Set<String> notes = new LinkedHashSet<>();
  final Values values = new Values(this);
  private final Map<Klass, boolean[]> masks = new HashMap<>();
  private final Map<Obj, Route> roots = new LinkedHashMap<>();
  private @Nullable Ownership ownership;
  private long serial;
  private boolean sealed;

  public World(Knowledge knowledge, boolean tso) {
    this.knowledge = knowledge;
    nodes = new Pieces[(tso ? 2 : 1) * knowledge.threads];
    Arrays.setAll(nodes, actor -> new Pieces());
    buffers = tso ? array(Klass.of(Object[].class), knowledge.threads) : null;
    census = array(Klass.of(int[].class), 2);
  }

  public long nextSerial() {
    return ++serial;
  }

  /** Before it is sealed: has the world hold confined code to these terms. */
  public void confine(Sharing sharing) {
    ownership = new Ownership(this, sharing);
  }

  /** Null unless the world has an object of a confined class. */
  public @Nullable Ownership ownership() {
    return ownership;
  }

  public boolean sealed() {
    return sealed;
  }

  public Obj make(Klass klass) {
    Obj object = new Obj(klass, klass.blank(), nextSerial());
    if (!sealed && klass.isA(THREAD_LOCAL)) {
      threadLocals.add(object);
    }
    return object;
  }

  public Obj array(Klass klass, int length) {
    Object[] slots = new Object[Klass.FIRST + length];
    Arrays.fill(slots, Klass.FIRST, slots.length, Field.zero(klass.elementType()));
    return new Obj(klass, slots, nextSerial());
  }

  /** A holder for a class's static fields. */
  public Obj statics(Klass klass) {
    Obj holder = new Obj(OBJECT, Klass.zeros(klass.statics), nextSerial());
    holder.payload = klass.statics;
    holder.kind = Obj.Kind.PERMANENT;
    return holder;
  }

  /** Gives a static the value that it has always had, also once the world is sealed. */
  public void preset(Obj holder, int slot, @Nullable Object value) {
    holder.slots[slot] = value;
  }

  /** Keeps an object for ever. Earlier roots give the names. */
  public void root(Obj object, String name) {
    roots.putIfAbsent(object, Route.root(name));
  }

  public int firstPlace() {
    return nodes.length;
  }

  public int tableField() {
    return nodes.length + places.size();
  }

  /** The frozen forms of one field of a state. */
  public Pieces pieces(int field) {
    return field < nodes.length ? nodes[field] : places.get(field - nodes.length).contents;
  }

  /** The index of a permanent object's variable among the places. */
  public int place(Obj object, int slot) {
    return Objects.requireNonNull(object.places)[slot];
  }

  /**
   * Makes permanent all that the roots reach through slots that never change. Returns what each
   * place holds at first.
   */
  public List<@Nullable Object> seal() {
    if (buffers != null) {
      root(buffers, "/buffers");
      knowledge.variables.add("/buffers[]");
    }
    root(census, "/census");
    int next = 0;
    for (Map.Entry<Obj, Route> root : roots.entrySet()) {
      reach(root.getKey(), root.getValue());
      for (; next < named.size(); next++) {
        lay(named.get(next));
      }
    }
    sealed = true;
    List<@Nullable Object> contents = new ArrayList<>();
    for (Place place : places) {
      contents.add(place.object.slots[place.slot]);
      publish(place.object.slots[place.slot]);
    }
    return contents;
  }

  private void reach(Obj object, Route path) {
    if (object.path == null) {
      object.path = path;
      object.kind = Obj.Kind.PERMANENT;
      named.add(object);
    }
  }

  private void lay(Obj object) {
    Route path = Objects.requireNonNull(object.path);
    object.variables = mask(object);
    if (ownership != null) {
      ownership.claim(object);
    }
    int[] own = object.hasVariables() ? new int[object.slots.length] : null;
    object.places = own;
    for (int slot = 0; slot < object.slots.length; slot++) {
      if (own != null && object.isVariable(slot)) {
        own[slot] = places.size();
        places.add(new Place(object, slot, path.then(object, slot), new Pieces()));
      } else if (object.slots[slot] instanceof Obj part && part.path == null) {
        reach(part, path.then(object, slot));
      }
    }
  }

  /** Marks an object, and all that it reaches, as seen by other threads. */
  public void publish(@Nullable Object value) {
    if (!(value instanceof Obj first) || first.kind != Obj.Kind.PRIVATE) {
      return;
    }
    Deque<Obj> open = new ArrayDeque<>();
    first.kind = Obj.Kind.PUBLISHED;
    for (Obj object = first; object != null; object = open.poll()) {
      object.variables = sharedMask(object);
      for (Object slot : object.slots) {
        if (slot instanceof Obj part && part.kind == Obj.Kind.PRIVATE) {
          part.kind = Obj.Kind.PUBLISHED;
          open.add(part);
        }
      }
    }
  }

  /** The variables of an object that is not permanent, which depend on its class alone. */
  boolean[] sharedMask(Obj object) {
    boolean[] mask = masks.get(object.klass);
    if (mask == null) {
      mask = mask(object);
      masks.put(object.klass, mask);
    }
    return mask;
  }

  private boolean[] mask(Obj object) {
    int slots =
        object.isArray()
            ? Klass.FIRST + 1
            : object.isStatics() ? object.slots.length : object.klass.fields.length;
    boolean[] mask = new boolean[slots];
    boolean any = false;
    for (int slot = 0; slot < slots; slot++) {
      Field field = object.field(slot);
      mask[slot] =
          (field != null && alwaysVaries(field))
              || (slot != Klass.HASH
                  && !knowledge.variables.isEmpty()
                  && knowledge.variables.contains(key(object, slot)));
      any |= mask[slot];
    }
    return any ? mask : CONSTANT;
  }

  /**
   * A reader expects to see a volatile number, an atomic or a cell read, even if nobody writes it.
   */
  private static boolean alwaysVaries(Field field) {
    return field.isVolatile
        && !field.isStatic
        && ((field.owner.origin == Origin.USER && field.descriptor.length() == 1)
            || field.owner.origin == Origin.GUEST
            || field.owner.name.startsWith("java/util/concurrent/atomic/Atomic"));
  }

  /** What the knowledge calls a slot. */
  private static String key(Obj object, int slot) {
    Field field = object.field(slot);
    if (field != null && (field.owner.origin == Origin.USER || field.owner.host == Thread.class)) {
      return Knowledge.word(
          (field.owner.isSnippet() ? "" : field.owner.label()) + "." + field.name);
    }
    String own = slot < Klass.FIRST ? "/monitor" : field == null ? "[]" : "." + field.name;
    return Knowledge.word((object.path == null ? object.klass.label() : object.path.key()) + own);
  }

  /** What to throw when a thread is about to change a slot that was taken to be constant. */
  public Discovery varies(Obj object, int slot) {
    if (object.kind != Obj.Kind.PERMANENT || object.path != null) {
      return knowledge.learn(knowledge.variables, key(object, slot));
    }
    if (slot != Klass.MONITOR || object.host == null) {
      throw new Refusal("changes a " + object.klass.label() + " that belongs to the JDK");
    }
    return knowledge.learn(knowledge.roots, new Knowledge.Pinned(object.host));
  }

  /** Makes sure that the object is no stand-in for its copies. */
  public void identify(Obj object) {
    if (object.kind == Obj.Kind.VALUE) {
      throw knowledge.learn(knowledge.identified, object.klass);
    }
  }

  /** What to throw when the code depends on a number that was left open. */
  public RuntimeException needs(Unknown number) {
    if (number instanceof Unknown.Drawn drawn) {
      throw knowledge.learn(knowledge.variables, drawn.site());
    }
    return new Cut("depends on the clock other than through a time-out");
  }

  /** Whether new objects of this class need an identity hash. */
  public boolean hashes(Klass klass) {
    return !knowledge.hashed.isEmpty() && knowledge.hashed.contains(klass);
  }

  /** What to throw when an object is asked for a hash that it was not given. */
  public Discovery hashed(Klass klass) {
    return knowledge.learn(knowledge.hashed, klass);
  }

  public long bytes() {
    long bytes = values.bytes() + objects.bytes() + tables.bytes();
    for (int field = 0; field < tableField(); field++) {
      bytes += pieces(field).bytes();
    }
    return bytes;
  }
}
