package interleave.internal.java.models;

import interleave.history.Op;
import interleave.internal.Names;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Routine;
import interleave.internal.java.guest.ModelCell;
import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Frame;
import interleave.internal.java.heap.Heap;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.heap.Strand;
import interleave.internal.java.run.Deed;
import interleave.internal.java.run.Model;
import interleave.internal.java.run.Vm;
import interleave.internal.model.Film;
import interleave.internal.model.Scene;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@link Primitives} on which the explorer's {@code Memory} and its other guest code rest. */
public final class Intrinsics implements Model {
  static final Intrinsics MODEL = new Intrinsics();

  public static final Klass CELL = Klass.of(ModelCell.class);
  public static final Klass WRITING = Klass.of(ModelCell.Writing.class);
  public static final int VALUE = CELL.field("value").slot;
  private static final int IS_LOCK = CELL.field("isLock").slot;

  private Intrinsics() {}

  /** The name that a cell was given. */
  public static String name(Heap heap, Obj cell) {
    return String.valueOf(heap.payload(heap.part(cell, "name")));
  }

  @Override
  public @Nullable Object call(Vm vm, Routine routine, Object[] a) {
    Strand strand = vm.strand;
    switch (routine.name) {
      case "thread" -> {
        return strand.isBuilder() ? -1 : strand.id;
      }
      case "task" -> {
        return Threading.task(vm, vm.object(a[0]));
      }
      case "local" -> {
        vm.world.identify(vm.object(a[0]));
        return strand.locals.getOrDefault(a[0], a[1]);
      }
      case "setLocal" -> {
        vm.world.identify(vm.object(a[0]));
        vm.setLocal(vm.object(a[0]), !Objects.equals(a[1], a[2]), a[2]);
      }
      case "attempt" -> caller(strand).attempting = true;
      case "failed" -> {
        // The first try pauses, and a frame that has been frozen has forgotten the attempt.
        if (caller(strand).attempting || a[0] != null) {
          a[0] = 1;
          return vm.insist(Access.IDLE, null, 0) ? null : LATER;
        }
      }
      case "doorway" -> {
        if (!vm.endDoorway()) {
          return LATER;
        }
      }
      case "refuse" -> {
        Op op = vm.program.plan.threads().get(strand.id).get(strand.call);
        throw vm.misuse(
            strand.position(), Names.thread(strand.id) + "'s " + op + " " + vm.text(a[0]));
      }
      case "openInteger" -> {
        return Atomics.open(vm, vm.object(a[0]));
      }
      case "closeInteger" -> Atomics.close(vm, vm.object(a[0]), a[1]);
      case "initializeOnce" -> {
        return initializeOnce(vm, vm.object(a[0]), vm.mirrored(a[1]));
      }
      default -> {
        return access(vm, routine.name, vm.object(a[0]), a[1]);
      }
    }
    return null;
  }

  private static Frame caller(Strand strand) {
    return strand.frames.get(strand.frames.size() - 2);
  }

  /**
   * The thread holds the statics' monitor, whose queue, of no other use, marks that it has begun.
   */
  private static @Nullable Object initializeOnce(Vm vm, Obj statics, Klass klass) {
    Guard guard = Guard.of(vm, statics);
    if (!guard.queue().isEmpty()) {
      return null;
    }
    guard.queued(Strand.BUILDER, true).storeIn(vm, statics);
    return vm.become(klass.method("<clinit>()V"));
  }

  private static @Nullable Object access(Vm vm, String what, Obj cell, @Nullable Object value) {
    if (what.equals("close")) {
      vm.forbidden = null;
      close(vm, cell, value);
      return null;
    }
    Access access =
        switch (what) {
          case "read" -> Access.READ;
          case "open" -> Access.UPDATE;
          case "end" -> Access.END;
          default -> Access.WRITE;
        };
    if (!vm.step(access, cell, VALUE)) {
      return LATER;
    }
    if (what.equals("write")) {
      vm.store(access, cell, VALUE, value);
      return null;
    }
    Object now = vm.heap.read(cell, VALUE);
    switch (what) {
      case "read" -> {
        return now instanceof Obj open && open.klass.equals(WRITING)
            ? overlap(vm, cell, open)
            : vm.load(cell, VALUE);
      }
      case "open" -> {
        vm.did("finds {old} in {name} and leaves it", cell, VALUE, now, null);
        vm.forbidden =
            "The function given to getAndUpdate on "
                + name(vm.heap, cell)
                + " must be pure: it may not use the memory.";
        return now;
      }
      case "begin" -> {
        Obj writing = vm.make(WRITING);
        vm.heap.write(writing, Klass.FIRST, now);
        vm.heap.write(writing, Klass.FIRST + 1, value);
        vm.write(cell, VALUE, writing);
        vm.did(Film.Kind.WRITE, "begins writing {new} to {name}", cell, VALUE, null, value);
      }
      default -> {
        Object written = vm.heap.read(vm.object(now), Klass.FIRST + 1);
        vm.write(cell, VALUE, written);
        vm.did(Film.Kind.WRITE, "finishes writing {new} to {name}", cell, VALUE, null, written);
      }
    }
    return null;
  }

  private static void close(Vm vm, Obj cell, @Nullable Object after) {
    Object before = vm.heap.read(cell, VALUE);
    boolean changes = !Objects.equals(before, after);
    if (changes) {
      vm.write(cell, VALUE, after);
    }
    String words =
        changes ? "changes {name} from {old} to {new}" : "finds {old} in {name} and leaves it";
    if (vm.integer(vm.heap.read(cell, IS_LOCK)) != 0) {
      words =
          !changes
              ? "finds {name} {old}"
              : vm.text(after).equals(Scene.FREE) ? "releases {name}" : "takes {name}";
    }
    if (vm.deed != null && cell.equals(vm.deed.object())) {
      vm.deed = new Deed(words, cell, VALUE, before, after);
    }
  }

  /** A read during a write returns the old value, the new one or, from a safe cell, any. */
  private static @Nullable Object overlap(Vm vm, Obj cell, Obj writing) {
    if (!(vm.heap.get(cell, "garbage") instanceof Obj garbage)) {
      throw new MisuseException(
          "The safe cell %s has over %d values, too many to try each. Give it a smaller range."
              .formatted(name(vm.heap, cell), ModelCell.MOST_GARBAGE));
    }
    Object before = vm.heap.read(writing, Klass.FIRST);
    Object after = vm.heap.read(writing, Klass.FIRST + 1);
    Set<@Nullable Object> distinct = new LinkedHashSet<>(Arrays.asList(before, after));
    for (int slot = Klass.FIRST; slot < vm.heap.size(garbage); slot++) {
      distinct.add(vm.heap.read(garbage, slot));
    }
    vm.options = new ArrayList<>(distinct);
    Object seen = vm.options.get(vm.choose(distinct.size()));
    if (Objects.equals(seen, before)) {
      vm.aliases.add("old");
    }
    if (Objects.equals(seen, after)) {
      vm.aliases.add("new");
    }
    vm.did("reads {old} from {name}, which is being written", cell, VALUE, seen, null);
    return seen;
  }
}
