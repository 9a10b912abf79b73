package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Plain;
import interleave.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** What the specifications of {@link Specs} share: a name and a fixed set of methods. */
abstract class ShippedSpec<S> implements Spec<S>, Spelling {
  private final String name;
  private final Methods methods;

  ShippedSpec(String name, Methods methods) {
    this.name = name;
    this.methods = methods;
  }

  /** The name of the op's method here, whatever case or synonym the op has. */
  final String method(Op op) {
    return methods.nameOf(op);
  }

  /** {@link #apply}, for an op that has passed {@link #require}. */
  abstract Next<S> step(S state, int thread, Op op);

  @Override
  public @Nullable Object observed(Call call) {
    return Plain.of(call.result());
  }

  /** Whether this finished call leaves the state as it was, in every state that allows it. */
  abstract boolean observes(Call call);

  /** Whether it matters which thread makes this call. */
  boolean minds(Op op) {
    return false;
  }

  /** Whether a finished call's result is of a kind that its method never gives. */
  boolean neverGives(Call call) {
    return call.result() instanceof Thrown;
  }

  /** For a method that never throws, and gives either always a value or always nothing. */
  static boolean misshapen(Call call, boolean isVoid) {
    return call.result() instanceof Thrown || Call.VOID.equals(call.result()) != isVoid;
  }

  /** Throws IllegalArgumentException unless this thread can make this call. */
  void require(int thread, Op op) {
    methods.require(name, op);
  }

  @Override
  public final Next<S> apply(S state, int thread, Op op) {
    require(thread, op);
    return step(state, thread, op);
  }

  @Override
  public final String toString() {
    return name;
  }
}
