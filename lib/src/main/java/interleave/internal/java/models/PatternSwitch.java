package interleave.internal.java.models;

import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Refusal;
import interleave.internal.java.classes.Routine;
import interleave.internal.java.heap.Importer;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.run.Model;
import interleave.internal.java.run.Vm;
import java.util.List;
import org.objectweb.asm.Type;

/** A switch with patterns, which newer JDKs compile to a search for the first label that fits. */
record PatternSwitch(Klass home, List<Object> labels) implements Model {
  @Override
  public Object call(Vm vm, Routine routine, Object[] a) {
    if (a[0] == null) {
      return -1;
    }
    if (!(a[0] instanceof Obj target)) {
      throw new Refusal("matches patterns on a primitive");
    }
    int index = vm.integer(a[1]);
    while (index < labels.size() && !fits(vm, target, labels.get(index))) {
      index++;
    }
    return index;
  }

  private boolean fits(Vm vm, Obj target, Object label) {
    if (label instanceof Type type) {
      return target.klass.isA(home.resolve(type.getInternalName()));
    } else if (label instanceof String text) {
      Object name =
          target.klass.isA(Enum.class)
              ? vm.heap.read(target, Klass.of(Enum.class).field("name").slot)
              : target;
      return name instanceof Obj string && text.equals(vm.heap.payload(string));
    } else if (label instanceof Integer) {
      return Importer.BOXES.contains(target.klass.host)
          && label.equals(vm.heap.read(target, Klass.FIRST));
    }
    throw new Refusal("matches a qualified enum constant in a switch with patterns");
  }
}
