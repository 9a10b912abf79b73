package interleave.live;

import interleave.check.Spec;
import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Adviser;
import interleave.internal.Plan;
import interleave.internal.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A long run may fill a queue or stack whose script is too short to show that it is bounded. */
final class Capacity {
  private Capacity() {}

  /** The plan with the capacity that the history has run into; null if there is no news of one. */
  static @Nullable Plan learn(Plan plan, History history, Adviser adviser) {
    if (plan.binding().declared() == null
        || !(plan.spec() instanceof Spelling)
        || (plan.kind() != Plan.Kind.QUEUE && plan.kind() != Plan.Kind.OBJECT)) {
      return null;
    }
    Call refused =
        history.calls().stream()
            .filter(call -> inserts(call.op()))
            .filter(call -> call.pending() || call.result() instanceof Thrown)
            .findFirst()
            .orElse(null);
    if (refused == null) {
      return null;
    }
    int held = mostHeld(history, refused);
    if (isBounded(plan.spec(), refused, held)) {
      return null;
    }
    long perPass = plan.threads().stream().flatMap(List::stream).filter(Capacity::inserts).count();
    Plan longer = adviser.reconsider(plan.repeated((int) (held / perPass) + 1));
    return isBounded(longer.spec(), refused, held) ? longer.playing(plan) : null;
  }

  private static boolean inserts(Op op) {
    return op.args().size() == 1;
  }

  /** At most this many items were in the object during the call, its own included. */
  private static int mostHeld(History history, Call refused) {
    int held = 0;
    for (Call call : history.calls()) {
      boolean counts = call.equals(refused) || !(call.result() instanceof Thrown);
      if (counts && inserts(call.op()) && !refused.precedes(call)) {
        held++;
      } else if (counts && call.precedes(refused) && removes(call.op())) {
        held--;
      }
    }
    return Math.max(1, held);
  }

  private static boolean removes(Op op) {
    return op.args().isEmpty() && !op.method().matches("size|isEmpty|peek");
  }

  private static <S> boolean isBounded(Spec<S> spec, Call insertion, int times) {
    S state = spec.initial();
    for (int i = 0; i < times; i++) {
      Spec.Next<S> next = spec.apply(state, insertion.thread(), insertion.op());
      if (next.result() instanceof Thrown) {
        return true;
      }
      state = next.state();
    }
    return false;
  }
}
