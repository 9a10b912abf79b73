package interleave.check;

import interleave.history.Call;
import interleave.history.History;
import java.time.Duration;
import java.util.*;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides a condition by a memoised search over the orders that it allows. */
final class Checker {
  private Checker() {}

  private record Node(BitSet done, Map<String, Object> states) {}

  static Judgement judge(
      Consistency c, History h, Function<String, @Nullable Spec<?>> specs, Duration limit) {
    List<Call> calls = h.calls();
    Map<String, Object> initial = new HashMap<>();
    for (Call call : calls) {
      Spec<?> spec = specs.apply(call.object());
      if (spec == null)
        throw new BadCallException(call, "No specification for " + call.object() + ".");
      initial.put(call.object(), spec.initial());
      try {
        apply(spec, spec.initial(), call);
      } catch (IllegalArgumentException e) {
        throw new BadCallException(call, String.valueOf(e.getMessage()));
      }
    }
    if (c == Consistency.SAFE || c == Consistency.REGULAR) return weak(c, h, specs);
    long deadline = System.nanoTime() + limit.toNanos();
    int[] era = new int[calls.size()];
    Map<String, long[]> busy = new HashMap<>();
    for (int i = 0; i < era.length; i++) {
      long[] b = busy.computeIfAbsent(calls.get(i).object(), k -> new long[] {Long.MIN_VALUE, 0});
      if (b[0] < calls.get(i).start()) b[1]++;
      b[0] = Math.max(b[0], calls.get(i).end());
      era[i] = (int) b[1];
    }
    Node root = new Node(new BitSet(), initial);
    Map<Node, Node> parent = new HashMap<>(Map.of(root, root));
    Deque<Node> todo = new ArrayDeque<>(List.of(root));
    int furthest = 0;
    while (!todo.isEmpty()) {
      if (System.nanoTime() > deadline
          || (long) parent.size() * (calls.size() + 2000) > 2_000_000_000L)
        return Judgement.undecided(c, h, "The search reached its limit.");
      Node node = todo.pop();
      int first = node.done.nextClearBit(0);
      while (first < era.length && (calls.get(first).pending() || node.done.get(first))) first++;
      if (first == era.length) {
        LinkedList<Call> order = new LinkedList<>();
        for (Node n = node; n != root; n = parent.get(n)) {
          BitSet d = (BitSet) n.done.clone();
          d.andNot(parent.get(n).done);
          order.addFirst(calls.get(d.nextSetBit(0)));
        }
        return Judgement.met(c, h, "One order of the calls explains every result.", order);
      }
      furthest = Math.max(furthest, first);
      List<Integer> earlier = new ArrayList<>();
      for (int i = node.done.nextClearBit(0); i < era.length; i = node.done.nextClearBit(i + 1)) {
        Call call = calls.get(i);
        boolean blocked = false;
        for (int j : earlier) {
          Call o = calls.get(j);
          blocked |=
              switch (c) {
                case SEQUENTIAL -> o.thread() == call.thread() && o.precedes(call);
                case QUIESCENT -> o.object().equals(call.object()) && era[j] < era[i];
                default -> o.precedes(call);
              };
        }
        if (blocked && c != Consistency.SEQUENTIAL && c != Consistency.QUIESCENT) break;
        earlier.add(i);
        if (blocked) continue;
        Spec<?> spec = specs.apply(call.object());
        Spec.Next<?> next = apply(spec, node.states.get(call.object()), call);
        Object seen = spec instanceof ShippedSpec<?> s ? s.observed(call) : call.result();
        if (!call.pending() && !Values.same(next.result(), seen)) continue;
        Node child = new Node((BitSet) node.done.clone(), new HashMap<>(node.states));
        child.done.set(i);
        child.states.put(call.object(), next.state());
        if (parent.putIfAbsent(child, node) == null) todo.push(child);
      }
    }
    return blame(c, h, calls.get(furthest));
  }

  private static Judgement blame(Consistency c, History h, Call call) {
    return Judgement.violated(
        c,
        h,
        "No order of the calls explains "
            + h.threads().get(call.thread())
            + "'s "
            + call.label()
            + ".",
        List.of(call));
  }

  private static Judgement weak(
      Consistency c, History h, Function<String, @Nullable Spec<?>> specs) {
    for (Call r : h.calls()) {
      if (!(specs.apply(r.object()) instanceof RegisterSpec spec)
          || !(RegisterSpec.isRead(r) || RegisterSpec.isWrite(r)))
        throw new BadCallException(
            r, "Safe and regular are defined for reads and writes of registers only.");
      if (r.result() instanceof interleave.history.Thrown) return blame(c, h, r);
      if (r.pending() || !RegisterSpec.isRead(r)) continue;
      Object last = spec.initialValue();
      boolean ok = false;
      int writer = -1;
      for (Call w : h.calls()) {
        if (!RegisterSpec.isWrite(w) || !w.object().equals(r.object())) continue;
        if (writer >= 0 && writer != w.thread())
          throw new BadCallException(w, "Safe and regular need a single writer.");
        writer = w.thread();
        if (w.precedes(r)) last = w.op().arg();
        else if (w.overlaps(r))
          ok |=
              Values.same(w.op().arg(), r.result())
                  || (c == Consistency.SAFE && spec.inRange(Values.plain(r.result())));
      }
      if (!ok && !Values.same(last, r.result())) return blame(c, h, r);
    }
    return Judgement.met(c, h, "Every read returned a value that it may.", List.of());
  }

  @SuppressWarnings("unchecked")
  private static <S> Spec.Next<S> apply(Spec<S> spec, Object state, Call call) {
    return spec.apply((S) state, call.thread(), call.op());
  }
}
