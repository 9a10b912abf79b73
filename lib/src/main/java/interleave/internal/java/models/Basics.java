package interleave.internal.java.models;

import interleave.internal.java.classes.Field;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Origin;
import interleave.internal.java.classes.Routine;
import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Frame;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.run.Model;
import interleave.internal.java.run.Vm;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The native methods of Object, System and Throwable; boxing; and printing, which does nothing. */
final class Basics implements Model {
  static final Basics MODEL = new Basics();

  private Basics() {}

  @Override
  public @Nullable Object call(Vm vm, Routine routine, Object[] a) {
    if (routine.owner.host == PrintStream.class) {
      return routine.gives == 'L' ? a[0] : Field.zero(routine.gives);
    }
    if (routine.owner.name.equals("java/util/logging/Logger")) {
      return routine.isStatic() ? vm.make(routine.owner) : Field.zero(routine.gives);
    }
    return switch (routine.name) {
      case "valueOf" -> vm.box(a[0], routine.takes[0]);
      case "getClass" -> vm.world.importer.mirror(vm.object(a[0]).klass);
      case "hashCode", "identityHashCode" -> a[0] == null ? 0 : hash(vm, vm.object(a[0]));
      case "clone" -> copy(vm, vm.object(a[0]));
      case "arraycopy" -> arraycopy(vm, a);
      case "lineSeparator" -> vm.world.importer.constant("\n");
      case "fillInStackTrace" -> {
        vm.trace(vm.object(a[0]));
        yield a[0];
      }
      case "getStackTrace", "getOurStackTrace" -> vm.array(Klass.of(StackTraceElement[].class), 0);
      case "printStackTrace",
          "setStackTrace",
          "getExtendedNPEMessage",
          "gc",
          "getSecurityManager" ->
          null;
      // Says that all elements are left to compare, which the caller then does one by one.
      case "vectorizedMismatch" -> ~vm.integer(a[4]);
      default -> throw Models.refusal(routine);
    };
  }

  private static Object hash(Vm vm, Obj object) {
    List<Frame> frames = vm.strand.frames;
    if (frames.size() > 1 && frames.get(frames.size() - 2).routine.owner.origin == Origin.USER) {
      vm.world.notes.add(
          "Only one choice of identity hash codes is tried. A JVM's vary from run to run.");
    }
    Object given = vm.heap.read(object, Klass.HASH);
    if (given != null) {
      return given;
    }
    if (object.kind() != Obj.Kind.PERMANENT && !vm.sequential) {
      throw vm.world.hashed(object.klass);
    }
    Object hash =
        object.host != null
            ? System.identityHashCode(object.host)
            : object.hashCode() & Integer.MAX_VALUE;
    if (!vm.world.sealed()) {
      vm.heap.write(object, Klass.HASH, hash);
    }
    return hash;
  }

  private static Object copy(Vm vm, Obj object) {
    if (!object.klass.isA(Cloneable.class)) {
      throw vm.raise(CloneNotSupportedException.class, object.klass.toString());
    }
    int length = vm.heap.size(object) - Klass.FIRST;
    Obj copy = object.isArray() ? vm.array(object.klass, length) : vm.make(object.klass);
    if (object.hasVariables()) {
      return vm.become(Models.shim("copy"), object, 0, copy, 0, length);
    }
    for (int slot = Klass.FIRST; slot < Klass.FIRST + length; slot++) {
      vm.step(Access.PLAIN_READ, object, slot);
      vm.heap.write(copy, slot, vm.heap.read(object, slot));
    }
    return copy;
  }

  private static @Nullable Object arraycopy(Vm vm, Object[] a) {
    Obj from = vm.object(a[0]);
    Obj to = vm.object(a[2]);
    int start = vm.integer(a[1]);
    int at = vm.integer(a[3]);
    int length = vm.integer(a[4]);
    if (!from.isArray()
        || !to.isArray()
        || ((primitive(from) || primitive(to)) && !from.klass.equals(to.klass))) {
      throw vm.raise(ArrayStoreException.class, "arraycopy: type mismatch");
    }
    if ((start | at | length) < 0
        || length > vm.heap.size(from) - Klass.FIRST - start
        || length > vm.heap.size(to) - Klass.FIRST - at) {
      throw vm.raise(ArrayIndexOutOfBoundsException.class, "arraycopy: out of bounds");
    }
    if (from.hasVariables()
        || to.kind() != Obj.Kind.PRIVATE
        || (vm.sequential && vm.program.statics.isEarly())
        || !(from.klass.isA(to.klass) || allFit(vm, from, start, length, to.klass))) {
      return vm.become(Models.shim("arraycopy"), from, start, to, at, length);
    }
    vm.charge(length / 16);
    for (int n = 0; n < length; n++) {
      int i = Klass.FIRST + (start < at ? length - 1 - n : n);
      vm.write(to, at + i, vm.heap.read(from, start + i));
    }
    return null;
  }

  private static boolean allFit(Vm vm, Obj from, int start, int length, Klass array) {
    Klass component = Objects.requireNonNull(array.component);
    for (int slot = Klass.FIRST + start; slot < Klass.FIRST + start + length; slot++) {
      if (vm.heap.read(from, slot) instanceof Obj element && !element.klass.isA(component)) {
        return false;
      }
    }
    return true;
  }

  private static boolean primitive(Obj array) {
    return "L[".indexOf(array.klass.elementType()) < 0;
  }
}
