package interleave.internal.java.models;

import interleave.internal.ByName;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Routine;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.run.Model;
import interleave.internal.java.run.Vm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What ordinary code asks of a {@code Class}. Reflection proper is refused. */
final class Mirrors implements Model {
  static final Mirrors MODEL = new Mirrors();

  private Mirrors() {}

  @Override
  public @Nullable Object call(Vm vm, Routine routine, Object[] a) {
    if (routine.owner.host == ByName.class) {
      return invoke(vm, a);
    }
    if (routine.name.equals("getLength")) {
      return vm.heap.size(vm.object(a[0])) - Klass.FIRST;
    }
    if (a.length == 0 || !(a[0] instanceof Obj mirror && mirror.payload instanceof Klass klass)) {
      throw Models.refusal(routine);
    }
    Class<?> type = klass.host == null ? Runnable.class : klass.host;
    return switch (routine.name) {
      case "getName", "getTypeName" -> vm.world.importer.constant(klass.toString().intern());
      case "getSimpleName" -> vm.string(klass.isLambda() ? klass.label() : type.getSimpleName());
      case "toString" -> vm.string(type.toString());
      case "desiredAssertionStatus" -> 1;
      case "isArray" -> Models.bit(type.isArray());
      case "isEnum" -> Models.bit(type.isEnum());
      case "isRecord" -> Models.bit(type.isRecord());
      case "isPrimitive" -> Models.bit(type.isPrimitive());
      case "isInterface" -> Models.bit(klass.host != null && type.isInterface());
      case "isInstance" -> Models.bit(a[1] instanceof Obj object && object.klass.isA(klass));
      case "isAssignableFrom" -> Models.bit(vm.mirrored(a[1]).isA(klass));
      case "cast" -> {
        if (a[1] instanceof Obj object && !object.klass.isA(klass)) {
          throw vm.raise(ClassCastException.class, "Cannot cast " + object.klass + " to " + klass);
        }
        yield a[1];
      }
      case "getComponentType", "componentType" -> mirror(vm, type.getComponentType());
      case "getSuperclass" -> mirror(vm, type.getSuperclass());
      case "getEnumConstants", "getEnumConstantsShared" -> constants(vm, klass, type);
      case "newInstance" -> {
        if (!routine.descriptor.endsWith(";I)Ljava/lang/Object;")) {
          throw Models.refusal(routine);
        }
        yield vm.array(Klass.of(type.arrayType()), vm.integer(a[1]));
      }
      default -> throw Models.refusal(routine);
    };
  }

  private static @Nullable Obj mirror(Vm vm, @Nullable Class<?> type) {
    return type == null ? null : vm.world.importer.constant(type);
  }

  private static @Nullable Object constants(Vm vm, Klass klass, Class<?> type) {
    return type.isEnum() ? vm.become(klass.method("values()[L" + klass.name + ";")) : null;
  }

  /** {@link ByName#invoke}. */
  private static @Nullable Object invoke(Vm vm, Object[] a) {
    if (a[3] instanceof Routine called) {
      Object result = called.gives == 'V' ? null : vm.result();
      return result instanceof Obj || result == null ? result : vm.box(result, called.gives);
    }
    Obj target = vm.object(a[0]);
    Obj given = vm.object(a[2]);
    List<@Nullable Object> arguments = new ArrayList<>();
    List<@Nullable Class<?>> classes = new ArrayList<>();
    for (int slot = Klass.FIRST; slot < vm.heap.size(given); slot++) {
      Object argument = vm.heap.read(given, slot);
      arguments.add(argument);
      classes.add(argument instanceof Obj object ? object.klass.nominal() : null);
    }
    Routine routine =
        target.klass.select(ByName.require(target.klass.nominal(), vm.text(a[1]), classes));
    arguments.add(0, target);
    for (int i = 1; i < arguments.size(); i++) {
      if ("L[".indexOf(routine.takes[i]) < 0) {
        arguments.set(i, vm.unbox(arguments.get(i), routine.takes[i]));
      }
    }
    a[3] = routine;
    vm.call(routine, arguments.toArray());
    return LATER;
  }
}
