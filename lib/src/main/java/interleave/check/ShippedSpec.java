package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Names;
import interleave.internal.Plain;
import interleave.internal.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the specifications of {@link Specs} share: a name and a fixed set of methods. */
abstract class ShippedSpec<S> implements Spec<S>, Spelling {
  private final String name;
  private final List<String> signatures;
  private final Map<String, Integer> arities = new LinkedHashMap<>();

  /** Each signature is written as a call, such as {@code cas(expected, new)}. */
  ShippedSpec(String name, String... signatures) {
    this.name = name;
    this.signatures = List.of(signatures);
    for (String signature : signatures) {
      int commas = (int) signature.chars().filter(c -> c == ',').count();
      arities.put(
          signature.substring(0, signature.indexOf('(')),
          signature.endsWith("()") ? 0 : commas + 1);
    }
  }

  /** {@link #apply}, for an op that has passed {@link #require}. */
  abstract Next<S> step(S state, int thread, Op op);

  @Override
  public @Nullable Object observed(Call call) {
    return Plain.of(call.result());
  }

  /** Whether this finished call leaves the state as it was, in every state that allows it. */
  abstract boolean observes(Call call);

  /** Whether this finished call does not tell its result, so that any result fits. */
  boolean withholdsResult(Call call) {
    return false;
  }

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
    Integer arity = arities.get(op.method());
    if (arity == null) {
      throw new IllegalArgumentException(
          "A "
              + name
              + " has no method "
              + op.method()
              + ". It has "
              + Names.and(signatures)
              + ".");
    }
    if (arity != op.args().size()) {
      String wanted = List.of("no arguments", "one argument", "two arguments").get(arity);
      throw new IllegalArgumentException(
          "A "
              + name
              + "'s "
              + op.method()
              + " takes "
              + wanted
              + ", not "
              + op.args().size()
              + ".");
    }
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
