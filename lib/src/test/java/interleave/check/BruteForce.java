package interleave.check;

import interleave.history.Call;
import interleave.history.History;
import interleave.history.Thrown;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * The definitions of the conditions, word for word: try every permutation, and remember nothing.
 */
final class BruteForce {
  private final Consistency condition;
  private final History history;
  private final Map<String, Spec<?>> specs;

  BruteForce(Consistency condition, History history, Map<String, Spec<?>> specs) {
    this.condition = condition;
    this.history = history;
    this.specs = specs;
  }

  boolean holds() {
    return reconciles(call -> !call.pending());
  }

  /** Whether some legal order has all the required calls, and any of the others. */
  boolean reconciles(Predicate<Call> required) {
    return extend(history.calls(), initial(), required);
  }

  boolean isWitness(List<Call> order) {
    Map<String, Object> states = initial();
    for (int i = 0; i < order.size() && states != null; i++) {
      Call call = order.get(i);
      if (order.subList(i + 1, order.size()).stream()
          .anyMatch(c -> c.equals(call) || before(c, call))) {
        return false;
      }
      states = after(states, call);
    }
    return states != null
        && order.containsAll(history.complete().calls())
        && history.calls().containsAll(order);
  }

  private boolean extend(List<Call> left, Map<String, Object> states, Predicate<Call> required) {
    if (left.stream().noneMatch(required)) {
      return true;
    }
    for (Call call : left) {
      if (left.stream().anyMatch(c -> required.test(c) && before(c, call))) {
        continue;
      }
      Map<String, Object> next = after(states, call);
      List<Call> rest = left.stream().filter(c -> !c.equals(call) && !before(c, call)).toList();
      if (next != null && extend(rest, next, required)) {
        return true;
      }
    }
    return false;
  }

  private boolean before(Call a, Call b) {
    return a.precedes(b)
        && switch (condition) {
          case SEQUENTIAL -> a.thread() == b.thread();
          case QUIESCENT -> a.object().equals(b.object()) && quietBetween(a, b);
          default -> true;
        };
  }

  private boolean quietBetween(Call a, Call b) {
    for (long place = a.end(); place < b.start(); place++) {
      long t = place;
      if (history.calls().stream()
          .noneMatch(c -> c.object().equals(a.object()) && c.start() <= t && t < c.end())) {
        return true;
      }
    }
    return false;
  }

  private Map<String, Object> initial() {
    Map<String, Object> states = new HashMap<>();
    specs.forEach((object, spec) -> states.put(object, spec.initial()));
    return states;
  }

  private Map<String, Object> after(Map<String, Object> states, Call call) {
    Spec.Next<?> next =
        Histories.apply(
            specs.get(call.object()), states.get(call.object()), call.thread(), call.op());
    Object result =
        specs.get(call.object()) instanceof ShippedSpec<?> spec
            ? spec.observed(call)
            : call.result();
    if (!call.pending() && !Objects.equals(next.result(), result)) {
      return null;
    }
    Map<String, Object> changed = new HashMap<>(states);
    changed.put(call.object(), next.state());
    return changed;
  }

  /** Safety or regularity of one single-writer register that starts at 0. */
  static boolean weak(Consistency condition, History history) {
    for (Call call : history.complete().calls()) {
      if (call.op().method().equals("write")) {
        if (!Call.VOID.equals(call.result())) {
          return false;
        }
        continue;
      }
      Object latest = 0;
      List<Object> overlapping = new ArrayList<>();
      for (Call write : history.calls()) {
        if (write.op().method().equals("write") && write.precedes(call)) {
          latest = write.op().arg();
        } else if (write.op().method().equals("write") && write.overlaps(call)) {
          overlapping.add(write.op().arg());
        }
      }
      boolean anyValue = condition == Consistency.SAFE && !overlapping.isEmpty();
      if (call.result() instanceof Thrown
          || Call.VOID.equals(call.result())
          || !(anyValue || latest.equals(call.result()) || overlapping.contains(call.result()))) {
        return false;
      }
    }
    return true;
  }
}
