package interleave.check;

import interleave.history.Call;
import interleave.internal.Plain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs the calls of a history through their specifications. With one object the state is that
 * object's; with several it is a list of theirs.
 */
final class Machine {
  /** In place of a state: the call cannot have given its result here. */
  static final Object REJECTED = new Object();

  private static final Class<?> THREAD_BLIND = Spec.of(0, Spec::next).getClass();

  private final Intervals calls;
  private final List<Spec<?>> specs = new ArrayList<>();
  private final int[] objects;
  private final @Nullable Object[] results;
  private final boolean[] observers;

  /** The locks that get an owner at some time, so that it matters who releases them. */
  private final BitSet owned = new BitSet();

  Machine(Intervals calls, Function<String, Spec<?>> specOf) {
    this.calls = calls;
    objects = new int[calls.size()];
    results = new Object[calls.size()];
    observers = new boolean[calls.size()];
    boolean nilIsAnItem =
        calls.calls().stream().anyMatch(c -> c.op().args().size() == 1 && c.op().arg() == null);
    Map<String, Integer> numbers = new HashMap<>();
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.call(i);
      objects[i] = numbers.computeIfAbsent(call.object(), name -> specs.size());
      if (objects[i] == specs.size()) {
        specs.add(specOf.apply(call.object()));
      }
      if (specs.get(objects[i]) instanceof ShippedSpec<?> spec) {
        results[i] = spec.observed(call);
        boolean polledNil =
            !call.pending() && call.result() == null && spec.method(call.op()).equals("poll");
        observers[i] = spec.observes(call) || (polledNil && !nilIsAnItem);
        if (spec instanceof LockSpec && spec.minds(call.op())) {
          owned.set(objects[i]);
        }
      } else {
        results[i] = Plain.of(call.result());
      }
    }
  }

  /** Applies a specification, and turns a fault in a user's own into an error about the call. */
  @SuppressWarnings("unchecked") // Every state came from this specification.
  static <S> Spec.Next<S> apply(Spec<S> spec, Object state, Call call) {
    if (spec instanceof ShippedSpec<S> shipped) {
      return shipped.step((S) state, call.thread(), call.op());
    }
    int before = Arrays.deepHashCode(new Object[] {state});
    Spec.Next<S> next;
    try {
      next = Objects.requireNonNull(spec.apply((S) state, call.thread(), call.op()), "no result");
    } catch (RuntimeException e) {
      throw new BadCallException(
          call, "The specification cannot apply %s in state %s: %s".formatted(call.op(), state, e));
    }
    if (before != Arrays.deepHashCode(new Object[] {state})) {
      throw new BadCallException(
          call,
          "The specification changed its state in place in %s. Copy the state and change the copy."
              .formatted(call.op()));
    }
    return next;
  }

  Object initial() {
    if (specs.size() == 1) {
      return specs.get(0).initial();
    }
    return specs.stream().map(Spec::initial).toList();
  }

  /** The state after call i, or {@link #REJECTED}. A pending call may give any result. */
  Object after(Object state, int i) {
    Object own = specs.size() == 1 ? state : ((List<?>) state).get(objects[i]);
    Spec.Next<?> next = apply(specs.get(objects[i]), own, calls.call(i));
    if (!calls.pending(i) && !gives(next.result(), i)) {
      return REJECTED;
    }
    if (specs.size() == 1) {
      return next.state();
    }
    List<Object> states = new ArrayList<>((List<?>) state);
    states.set(objects[i], next.state());
    return states;
  }

  private boolean gives(@Nullable Object result, int i) {
    if (specs.get(objects[i]) instanceof ShippedSpec<?> spec) {
      return Objects.equals(result, results[i]) || spec.withholdsResult(calls.call(i));
    }
    return Objects.equals(Plain.of(result), results[i]);
  }

  /** Whether every call of the order gives its result. */
  boolean accepts(int[] order) {
    Object state = initial();
    for (int i = 0; i < order.length && state != REJECTED; i++) {
      state = after(state, order[i]);
    }
    return state != REJECTED;
  }

  /** Whether call i is known never to change the state. */
  boolean observes(int i) {
    return observers[i];
  }

  /** Whether call i returned something from a user's specification, which may or may not mutate. */
  boolean mayObserve(int i) {
    return !(specs.get(objects[i]) instanceof ShippedSpec) && !Call.VOID.equals(results[i]);
  }

  /** Whether the specification cannot tell two calls apart, both finished or both pending. */
  boolean alike(int i, int j) {
    Call a = calls.call(i);
    Call b = calls.call(j);
    Spec<?> spec = specs.get(objects[i]);
    boolean blind =
        spec instanceof ShippedSpec<?> shipped
            ? !(shipped.minds(a.op()) || owned.get(objects[i]))
            : spec.getClass() == THREAD_BLIND;
    return (blind || a.thread() == b.thread())
        && objects[i] == objects[j]
        && Objects.equals(results[i], results[j])
        && a.op().equals(b.op());
  }
}
