package interleave.internal.java.heap;

import interleave.internal.java.classes.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one piece back, in the order in which the {@link Freezer} wrote it. */
final class Thawer {
  private final Heap heap;
  private final Object[] tokens;
  private final int[] tuple;
  private final List<Obj> privates = new ArrayList<>();
  private int token;
  private int reference = 1;

  Thawer(Heap heap, Pieces table, int piece) {
    this.heap = heap;
    tokens = table.tokens(piece);
    tuple = table.tuple(piece);
  }

  @Nullable Object value() {
    Object next = tokens[token++];
    if (next instanceof Pieces.Reference shared) {
      return heap.numbered(tuple[reference++], shared.klass());
    } else if (next instanceof Freezer.Again again) {
      return privates.get(again.index());
    } else if (next instanceof Freezer.Private own) {
      Obj object = new Obj(own.klass(), new Object[own.length()], heap.world.nextSerial());
      object.payload = own.payload();
      privates.add(object);
      return object;
    }
    return next;
  }

  void fill(Obj object) {
    object.payload = tokens[token++];
    object.slots = new Object[tokens.length - 1];
    fill(object.slots, object.slots.length);
  }

  private void fill(Object[] slots, int count) {
    for (int slot = 0; slot < count; slot++) {
      slots[slot] = value();
    }
  }

  Strand strand(int id) {
    Freezer.Header header = (Freezer.Header) tokens[token++];
    Strand strand = new Strand(id);
    strand.call = header.call();
    strand.daemon = header.daemon();
    strand.fresh = header.fresh();
    strand.ended = header.ended();
    strand.threw = header.threw();
    strand.holds = header.holds();
    strand.threadsMade = header.threadsMade();
    strand.hashesMade = header.hashesMade();
    strand.clock = header.clock();
    strand.stuck = header.stuck();
    strand.limit = header.limit();
    strand.access = header.access();
    strand.slot = header.slot();
    strand.target = (Obj) value();
    strand.self = (Obj) value();
    strand.outcome = value();
    for (int i = 0; i < header.frames(); i++) {
      Routine routine = (Routine) tokens[token++];
      int pc = (Integer) tokens[token++];
      Frame frame = new Frame(routine, pc < 0 ? null : routine.code());
      frame.pc = Math.max(pc, 0);
      frame.top = (Integer) tokens[token++];
      fill(frame.slots, frame.top);
      strand.frames.add(frame);
    }
    for (int i = 0; i < header.locals(); i++) {
      strand.locals.put((Obj) Objects.requireNonNull(value()), value());
    }
    for (int i = 0; i < privates.size(); i++) {
      Object[] slots = privates.get(i).slots;
      fill(slots, slots.length);
    }
    return strand;
  }
}
