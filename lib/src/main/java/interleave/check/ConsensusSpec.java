package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import interleave.internal.Plain;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Consensus: every call gives the value of the first. The state is that value, once there is one.
 */
final class ConsensusSpec extends ShippedSpec<List<@Nullable Object>> {
  ConsensusSpec() {
    super("consensus object", new Methods("decide(v): propose"));
  }

  @Override
  public List<@Nullable Object> initial() {
    return Collections.emptyList();
  }

  @Override
  Next<List<@Nullable Object>> step(List<@Nullable Object> decided, int thread, Op op) {
    List<@Nullable Object> now =
        decided.isEmpty() ? Collections.singletonList(Plain.of(op.arg())) : decided;
    return Spec.next(now, now.get(0));
  }

  @Override
  boolean observes(Call call) {
    return false;
  }
}
