package interleave.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a legal order of one object's calls that keeps their precedence, as cheaply as it can. */
final class Linearizer {
  private Linearizer() {}

  /** Throws {@link Budget.Spent} if it cannot tell. */
  static Outcome decide(Intervals calls, Spec<?> spec, Budget budget) {
    Optional<Outcome> direct = Optional.empty();
    if (spec instanceof RegisterSpec register) {
      direct = DistinctRegister.of(calls, register).map(DistinctRegister::decide);
    } else if (spec instanceof SnapshotSpec snapshot) {
      direct = DistinctSnapshot.of(calls, snapshot).map(DistinctSnapshot::decide);
    } else if (spec instanceof SetSpec set) {
      direct = GrowingSet.of(calls, set).map(GrowingSet::decide);
    } else if (spec instanceof QueueSpec queue) {
      direct = DistinctQueue.of(calls, queue).map(d -> decideQueue(calls, queue, d, budget));
    }
    return direct.orElseGet(() -> search(calls, spec, null, budget));
  }

  private static Outcome decideQueue(
      Intervals calls, QueueSpec spec, DistinctQueue queue, Budget budget) {
    Outcome swept = queue.decide();
    if (!swept.legal()) {
      return swept;
    }
    long finished = calls.calls().stream().filter(call -> !call.pending()).count();
    boolean whole = Arrays.stream(swept.order()).filter(i -> !calls.pending(i)).count() == finished;
    if (whole
        && (spec.capacity() >= calls.size()
            || new Machine(calls, object -> spec).accepts(swept.order()))) {
      return swept;
    }
    return search(calls, spec, queue.departures(), budget);
  }

  static Outcome search(
      Intervals calls, Spec<?> spec, @Nullable Departures departures, Budget budget) {
    Frontier frontier = new RealTimeFrontier(calls, departures);
    return Search.run(calls, new Machine(calls, object -> spec), frontier, new BitSet(), budget);
  }
}
