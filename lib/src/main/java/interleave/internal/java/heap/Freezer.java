package interleave.internal.java.heap;

import interleave.internal.java.classes.Klass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes variables, objects and threads out as {@link Pieces}, at the end of a step. */
public final class Freezer {
  private static final int DEEPEST_VALUE = 200;
  private static final Comparator<Map.Entry<Obj, @Nullable Object>> BY_KEY =
      Comparator.comparingLong(
          entry ->
              entry.getKey().kind == Obj.Kind.PERMANENT ? entry.getKey().serial : Long.MAX_VALUE);

  /** A thread's numbers and flags. */
  record Header(
      int call,
      boolean daemon,
      boolean fresh,
      boolean ended,
      boolean threw,
      int holds,
      int threadsMade,
      int hashesMade,
      int clock,
      boolean stuck,
      @Nullable String limit,
      Access access,
      int slot,
      int frames,
      int locals) {}

  /** The first mention of a private object. Its slots follow when the earlier ones' are done. */
  record Private(Klass klass, int length, @Nullable Object payload) {}

  /** A later mention. */
  record Again(int index) {}

  private final World world;
  private final List<Obj> numbered = new ArrayList<>();
  private final int firstNumber;
  private final List<Obj> privates = new ArrayList<>();
  private Object[] tokens = new Object[32];
  private int count;
  private int[] tuple = new int[8];
  private int length;
  private long mark;

  /** Newly shared objects are numbered from {@code firstNumber} on. */
  public Freezer(World world, int firstNumber) {
    this.world = world;
    this.firstNumber = firstNumber;
  }

  /** The objects that have been given numbers so far. Freezing one may add more. */
  public List<Obj> numbered() {
    return numbered;
  }

  public int content(Pieces table, @Nullable Object value) {
    begin();
    put(value);
    return end(table);
  }

  public int object(Obj object) {
    begin();
    token(object.payload);
    for (Object slot : object.slots) {
      put(slot);
    }
    return end(world.objects);
  }

  public int strand(Pieces table, Strand strand) {
    begin();
    token(
        new Header(
            strand.call,
            strand.daemon,
            strand.fresh,
            strand.ended,
            strand.threw,
            strand.holds,
            strand.threadsMade,
            strand.hashesMade,
            strand.clock,
            strand.stuck,
            strand.limit,
            strand.access,
            strand.slot,
            strand.frames.size(),
            strand.locals.size()));
    put(strand.target); // First, so that a numbered one is the piece's first reference.
    put(strand.self);
    put(strand.outcome);
    for (Frame frame : strand.frames) {
      token(frame.routine);
      token(frame.code == null ? -1 : frame.pc);
      token(frame.top);
      BitSet live = frame.code == null ? null : frame.code.live(frame.pc);
      int locals = frame.code == null ? 0 : frame.code.locals;
      for (int slot = 0; slot < frame.top; slot++) {
        put(live == null || slot >= locals || live.get(slot) ? frame.slots[slot] : null);
      }
    }
    if (!strand.locals.isEmpty()) {
      List<Map.Entry<Obj, @Nullable Object>> entries = new ArrayList<>(strand.locals.entrySet());
      entries.sort(BY_KEY);
      for (Map.Entry<Obj, @Nullable Object> entry : entries) {
        put(entry.getKey());
        put(entry.getValue());
      }
    }
    for (int i = 0; i < privates.size(); i++) {
      for (Object slot : privates.get(i).slots) {
        put(slot);
      }
    }
    return end(table);
  }

  private void begin() {
    count = 0;
    length = 1;
    privates.clear();
    mark = world.nextSerial();
  }

  private int end(Pieces table) {
    return table.id(Arrays.copyOf(tokens, count), tuple, length);
  }

  private void token(@Nullable Object token) {
    if (count == tokens.length) {
      tokens = Arrays.copyOf(tokens, 2 * count);
    }
    tokens[count++] = token;
  }

  private void put(@Nullable Object value) {
    if (!(value instanceof Obj given)) {
      token(value);
      return;
    }
    Obj object = given.kind == Obj.Kind.PUBLISHED ? settle(given, 0) : given;
    switch (object.kind) {
      case VALUE, PERMANENT -> token(object);
      case PRIVATE -> putPrivate(object);
      case NUMBERED, PUBLISHED -> {
        if (object.number < 0) {
          object.number = firstNumber + numbered.size();
          numbered.add(object);
        }
        if (length == tuple.length) {
          tuple = Arrays.copyOf(tuple, 2 * length);
        }
        tuple[length++] = object.number;
        token(new Pieces.Reference(object.klass));
      }
    }
  }

  private void putPrivate(Obj object) {
    if (object.mark == mark) {
      token(new Again(object.index));
      return;
    }
    object.mark = mark;
    object.index = privates.size();
    privates.add(object);
    token(new Private(object.klass, object.slots.length, object.payload));
  }

  /** The value that a published object can be replaced by, or else the object itself. */
  private Obj settle(Obj object, int depth) {
    if (object.settled != null) {
      return object.settled;
    }
    object.settled = object; // Which also keeps a ring of objects from being values.
    if (object.hasVariables()
        || depth > DEEPEST_VALUE
        || world.knowledge.identified.contains(object.klass)) {
      return object;
    }
    Object[] slots = object.slots.clone();
    for (int slot = 0; slot < slots.length; slot++) {
      if (slots[slot] instanceof Obj part) {
        Obj settled = part.kind == Obj.Kind.PUBLISHED ? settle(part, depth + 1) : part;
        if (settled.kind != Obj.Kind.VALUE && settled.kind != Obj.Kind.PERMANENT) {
          return object;
        }
        slots[slot] = settled;
      }
    }
    Obj value = world.values.like(object, slots);
    object.settled = value;
    return value;
  }
}
