package interleave.internal.java.models;

import interleave.internal.java.classes.Routine;
import interleave.internal.java.heap.Exporter;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.run.Model;
import interleave.internal.java.run.Vm;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The {@code +} of strings. */
final class Concatenation implements Model {
  private static final char ARGUMENT = 1;
  private static final char CONSTANT = 2;

  private final String recipe;
  private final List<Object> constants;

  Concatenation(InvokeDynamicInsnNode site) {
    boolean bare = site.bsmArgs.length == 0;
    recipe =
        bare
            ? String.valueOf(ARGUMENT).repeat(Type.getArgumentCount(site.desc))
            : (String) site.bsmArgs[0];
    constants = List.of(site.bsmArgs).subList(bare ? 0 : 1, site.bsmArgs.length);
  }

  @Override
  public Object call(Vm vm, Routine routine, Object[] a) {
    int count = routine.takes.length;
    if (a[count] instanceof Integer done) {
      a[done] = vm.result();
    }
    for (int i = 0; i < count; i++) {
      if (!Texts.isPlain(a[i])) {
        a[count] = i;
        vm.call(Models.shim("text"), a[i]);
        return LATER;
      }
    }
    Obj unknown = Texts.unknownAmong(vm, Arrays.asList(a).subList(0, count));
    if (unknown != null) {
      return unknown;
    }
    Exporter exporter = new Exporter(vm.heap, false);
    Iterator<Object> fixed = constants.iterator();
    StringBuilder text = new StringBuilder();
    int next = 0;
    for (int at = 0; at < recipe.length(); at++) {
      char c = recipe.charAt(at);
      if (c == ARGUMENT) {
        text.append(exporter.value(a[next], routine.takes[next]));
        next++;
      } else {
        text.append(c == CONSTANT ? fixed.next() : c);
      }
    }
    return vm.string(text.toString());
  }
}
