package interleave.internal.java.run;

import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Routine;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Stands in for methods whose bytecode the interpreter cannot, or should not, run. */
public interface Model {
  /** The method has not returned: it waits for its step, or has called another. */
  Object LATER = new Object();

  /**
   * Runs the method, or as much of it as the present step allows; it is run again until it returns.
   * Two slots after the arguments are the method's own, to remember how far it has got.
   */
  @Nullable Object call(Vm vm, Routine routine, Object[] arguments);

  /** Decides what runs in each method's place. */
  interface Linker {
    /** A model, or a routine to interpret, which may be the given one. */
    Object link(Routine routine);

    /** The method that does the work of an {@code invokedynamic}, other than making a lambda. */
    Routine dynamic(Klass home, InvokeDynamicInsnNode site);
  }
}
