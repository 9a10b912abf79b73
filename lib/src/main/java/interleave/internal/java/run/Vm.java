package interleave.internal.java.run;

import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Refusal;
import interleave.internal.java.classes.Routine;
import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Cut;
import interleave.internal.java.heap.Exporter;
import interleave.internal.java.heap.Frame;
import interleave.internal.java.heap.Heap;
import interleave.internal.java.heap.Importer;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.heap.Ownership;
import interleave.internal.java.heap.Strand;
import interleave.internal.java.heap.Unknown;
import interleave.internal.java.heap.World;
import interleave.internal.model.Film;
import interleave.internal.model.Move;
import interleave.internal.model.Position;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thread, running for one step. A step is one access to a shared variable and the local work
 * after it, so the thread runs until it asks for a second.
 */
public final class Vm {
  private static final Klass STRING = Klass.of(String.class);
  private static final Klass THROWABLE = Klass.of(Throwable.class);
  private static final long MOST_SLOTS = Math.min(1 << 24, Runtime.getRuntime().maxMemory() / 256);

  public final Program program;
  public final World world;
  public final Heap heap;
  public Strand strand;

  /** Whether the thread may still make its access. */
  public boolean credit;

  /** Whether accesses are no steps, as in a constructor. */
  public boolean sequential;

  /** Why a step may not be taken now, if it may not. */
  public @Nullable String forbidden;

  /** Which of the step's choices to take, and how many there turned out to be. */
  public int choice;

  public int choices = 1;

  /** What else a schedule may call the choice; the values chosen among, if it is a value. */
  public final List<String> aliases = new ArrayList<>();

  public List<@Nullable Object> options = List.of();

  /** See {@link Move}. */
  public Move.Nature nature = Move.Nature.ORDINARY;

  public @Nullable String sampled;
  public boolean doorway;

  public @Nullable Deed deed;
  public List<Heap.Write> drained = List.of();

  /** The threads that the step has started. */
  public final List<Strand> started = new ArrayList<>();

  /** Notes comparisons, if anybody wants them. */
  public @Nullable Comparisons comparisons;

  /** Whether the step has written anything, drawn a number or read the time. */
  public boolean eventful;

  /** Whether an object older than {@link #watermark} has been written, own slots aside. */
  boolean disturbed;

  /** The call on a base object that the thread is in, if it is in one. */
  @Nullable BaseCall baseCall;

  long watermark;
  private boolean granted;
  private long allocated;

  public Vm(Program program, Heap heap, Strand strand) {
    this.program = program;
    this.world = heap.world;
    this.heap = heap;
    this.strand = strand;
    sequential = !world.sealed();
  }

  /** Asks to access a slot. If not, the thread must stop here, and will ask again in its turn. */
  public boolean step(Access access, Obj object, int slot) {
    granted = false;
    if (sequential) {
      program.statics.touched(object, slot, access.writes());
      return true;
    }
    if (access.writes() && object.kind() != Obj.Kind.PRIVATE) {
      Ownership ownership = world.ownership();
      // A cache line can be shared though its variables are not, so a timed run keeps none apart.
      if (ownership == null
          || !ownership.permit(strand, access, object, slot)
          || program.clock != null) {
        heap.demand(object, slot);
      }
    }
    return !object.isVariable(slot) || insist(access, object, slot);
  }

  /** What ends the search when a rule of the kit is broken. A grade also needs the line. */
  public MisuseException misuse(@Nullable Position where, @Nullable String what) {
    return new MisuseException((world.ownership() == null ? "" : Position.prefix(where)) + what);
  }

  /** Asks for a step whether or not other threads can see it. */
  public boolean insist(Access access, @Nullable Obj object, int slot) {
    if (forbidden != null) {
      throw new MisuseException(forbidden);
    }
    if (baseCall != null) {
      granted = false;
      return true;
    }
    stand(access, object, slot);
    granted = credit;
    credit = false;
    if (granted && access.drains()) {
      drained = heap.flush(strand.id, Integer.MAX_VALUE);
    }
    return granted;
  }

  /** Marks a doorway's end, as a step of its own if the call has had none. False to stop first. */
  public boolean endDoorway() {
    if (!sequential && (strand.fresh || credit) && !insist(Access.IDLE, null, 0)) {
      return false;
    }
    doorway = true;
    return true;
  }

  private void stand(Access access, @Nullable Obj object, int slot) {
    boolean shared = object != null && object.kind() != Obj.Kind.PRIVATE;
    strand.access = access;
    strand.target = shared ? object : null;
    strand.slot = shared ? slot : 0;
  }

  /** Says what the step that was last asked for does. */
  public void did(
      String pattern,
      @Nullable Obj object,
      int slot,
      @Nullable Object before,
      @Nullable Object after) {
    did(Film.Kind.OTHER, pattern, object, slot, before, after);
  }

  public void did(
      Film.Kind kind,
      String pattern,
      @Nullable Obj object,
      int slot,
      @Nullable Object before,
      @Nullable Object after) {
    if (granted) {
      deed = new Deed(kind, pattern, object, slot, before, after);
    }
  }

  public void did(String words) {
    did(words, null, 0, null, null);
  }

  /** Ends a step in which the thread finds that it must wait. */
  public Object waits(
      Film.Kind kind, String pattern, @Nullable Obj object, int slot, @Nullable Object found) {
    if (granted || credit) {
      deed = new Deed(kind, pattern, object, slot, found, null);
      nature = nature == Move.Nature.ORDINARY ? Move.Nature.BLOCKED : nature;
    }
    credit = false;
    stand(Access.WAIT, object, slot);
    return Model.LATER;
  }

  /** One of {@code count} ways for this step to go. A step may choose once. */
  public int choose(int count) {
    if (baseCall != null) {
      if (count > 1) {
        throw baseCall.cannotBeOneStep("can go in more than one way");
      }
      return 0;
    }
    choices = count;
    return program.clock == null ? choice : consult(program.clock).chance.nextInt(count);
  }

  /** Notes that the thread asks the clock or chance, and so may get another answer next time. */
  public Clock consult(Clock clock) {
    disturbed = true;
    eventful = true;
    return clock;
  }

  /** Reads a slot, in a step that has been granted if it needs one. */
  public @Nullable Object load(Obj object, int slot) {
    Object value = heap.read(object, slot);
    if (granted) {
      boolean own = heap.buffered(object, slot) != null;
      did(
          own ? Film.Kind.BUFFERED_READ : Film.Kind.OTHER,
          own ? "reads {old} from {name}, in its own store buffer" : "reads {old} from {name}",
          object,
          slot,
          value,
          null);
    }
    return value;
  }

  /** Writes one. */
  public void store(Access access, Obj object, int slot, @Nullable Object value) {
    if (granted && access.buffered() && world.buffers != null) {
      heap.postpone(object, slot, value);
      did(
          Film.Kind.BUFFERED_WRITE,
          "writes {new} to {name}, in its store buffer",
          object,
          slot,
          null,
          value);
    } else {
      write(object, slot, value);
      did(Film.Kind.WRITE, "writes {new} to {name}", object, slot, null, value);
    }
  }

  /** Changes memory at once, and says nothing. */
  public void write(Obj object, int slot, @Nullable Object value) {
    eventful = true;
    disturbed |= object.serial < watermark && !heap.keeps(object, slot);
    heap.write(object, slot, value);
  }

  /** Ends a read-modify-write. */
  public void update(Obj object, int slot, @Nullable Object before, @Nullable Object after) {
    if (!Objects.equals(before, after)) {
      write(object, slot, after);
      did("changes {name} from {old} to {new}", object, slot, before, after);
    } else {
      did("finds {old} in {name} and leaves it", object, slot, before, null);
    }
  }

  /** Sets or, with {@code present} false, removes the thread's value of a thread-local variable. */
  public void setLocal(Obj variable, boolean present, @Nullable Object value) {
    eventful = true;
    disturbed = true;
    if (present) {
      strand.locals.put(variable, value);
    } else {
      strand.locals.remove(variable);
    }
  }

  /** Java's {@code ==} on references. */
  public boolean same(@Nullable Object a, @Nullable Object b) {
    if (a instanceof Obj object && object.equals(b)) {
      world.identify(object);
    }
    return Objects.equals(a, b);
  }

  public Obj make(Klass klass) {
    charge(klass.fields.length);
    return hashed(world.make(klass));
  }

  public Obj array(Klass klass, int length) {
    if (length < 0) {
      throw raise(NegativeArraySizeException.class, String.valueOf(length));
    }
    charge(length);
    return hashed(world.array(klass, length));
  }

  /** Counts memory that the step uses. */
  public void charge(long slots) {
    allocated += slots + 8;
    if (allocated > MOST_SLOTS) {
      throw new Cut("allocates more memory in one step than the explorer can hold");
    }
  }

  private Obj hashed(Obj object) {
    if (world.hashes(object.klass)) {
      int serial = world.sealed() ? 32 * ++strand.hashesMade + strand.id : -(int) object.serial;
      heap.write(object, Klass.HASH, (serial * 0x9E3779B1) & Integer.MAX_VALUE);
    }
    return object;
  }

  public Obj string(String text) {
    charge(text.length() / 4);
    return opaque(STRING, text);
  }

  /** A new object with a payload. */
  public Obj opaque(Klass klass, Object payload) {
    Obj object = make(klass);
    object.payload = payload;
    return object;
  }

  /** The reference, which must not be null. */
  public Obj object(@Nullable Object reference) {
    if (reference == null) {
      throw raise(NullPointerException.class, null);
    }
    return (Obj) reference;
  }

  /** A value that must now be known. */
  public Object known(@Nullable Object value) {
    if (value instanceof Unknown unknown) {
      throw world.needs(unknown);
    }
    return Objects.requireNonNull(value);
  }

  public int integer(@Nullable Object value) {
    return value instanceof Integer number ? number : (Integer) known(value);
  }

  public String text(@Nullable Object string) {
    return (String) known(heap.payload(object(string)));
  }

  /** The class that a {@code Class} object stands for. */
  public Klass mirrored(@Nullable Object mirror) {
    return (Klass) known(object(mirror).payload);
  }

  /** A primitive in its box, as {@code valueOf} would give it. */
  public Obj box(Object value, char type) {
    Object cached = value instanceof Unknown ? null : Importer.cached(Exporter.boxed(value, type));
    if (cached != null) {
      return world.importer.constant(cached);
    }
    Obj box =
        make(
            Klass.of(
                switch (type) {
                  case 'C' -> Character.class;
                  case 'S' -> Short.class;
                  case 'J' -> Long.class;
                  case 'F' -> Float.class;
                  case 'D' -> Double.class;
                  default -> Integer.class;
                }));
    heap.write(box, Klass.FIRST, value);
    return box;
  }

  /** The primitive in a box, widened to {@code type}. */
  public Object unbox(@Nullable Object box, char type) {
    return Importer.number(known(heap.read(object(box), Klass.FIRST)), type);
  }

  /** An exception for the program, as the JVM would make it. */
  public Raise raise(Class<? extends Throwable> type, @Nullable String message) {
    Obj thrown = make(Klass.of(type));
    heap.write(
        thrown, THROWABLE.field("detailMessage").slot, message == null ? null : string(message));
    heap.write(thrown, THROWABLE.field("cause").slot, thrown);
    trace(thrown);
    return new Raise(thrown);
  }

  /** Notes in an exception where it was made. */
  public void trace(Obj thrown) {
    heap.write(thrown, THROWABLE.field("backtrace").slot, strand.position());
  }

  /** Calls a method. A model that does so is run again afterwards, with the result in reach. */
  public void call(Routine routine, @Nullable Object... arguments) {
    program.push(this, routine, arguments, 0);
  }

  /** Takes what the method that a model called has returned. */
  public @Nullable Object result() {
    Frame frame = strand.top();
    return frame.slots[--frame.top];
  }

  /** Makes a model's method into a call of another. */
  public Object become(Routine routine, @Nullable Object... arguments) {
    strand.frames.remove(strand.frames.size() - 1);
    call(routine, arguments);
    return Model.LATER;
  }

  /** Lets a model's method run its own bytecode after all. */
  public Object unmodelled(Routine routine, Object[] arguments) {
    strand.frames.set(strand.frames.size() - 1, Program.frame(routine, arguments, 0));
    return Model.LATER;
  }

  /** Runs a method to its end with no steps. Throws {@link Raise} if it throws. */
  public @Nullable Object complete(Routine routine, @Nullable Object... arguments) {
    Strand outer = strand;
    boolean was = sequential;
    strand = new Strand(outer.id);
    strand.self = outer.self;
    strand.threadsMade = outer.threadsMade;
    strand.locals.putAll(outer.locals);
    sequential = true;
    try {
      call(routine, arguments);
      if (!new Interpreter(this).run()) {
        throw strand.stuck
            ? new Cut("loops for ever")
            : new Refusal(
                "waits, starts a thread or draws a random number, before the threads have begun");
      }
      outer.locals.putAll(strand.locals);
      outer.threadsMade = strand.threadsMade;
      if (strand.threw) {
        throw new Raise(object(strand.outcome));
      }
      return strand.outcome;
    } catch (Refusal | Cut e) {
      outer.frames.addAll(strand.frames); // So that the message can say where.
      throw e;
    } finally {
      strand = outer;
      sequential = was;
    }
  }
}
