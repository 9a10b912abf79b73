package interleave;

import interleave.check.Spec;
import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Plain;
import interleave.internal.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A queue or stack with a class's own habits.
 *
 * @param roles the insertion and the removal, which the script may call by other names
 * @param waiting the names of those that wait where others say "empty" or "full"
 */
record ContainerSpec<S>(Spec<S> spec, List<Role> roles, int capacity, Set<String> waiting)
    implements Spec<S>, Spelling {
  private static final Op SIZE = Op.op("size");

  @Override
  public S initial() {
    return spec.initial();
  }

  @Override
  public Next<S> apply(S state, int thread, Op op) {
    Role role = Role.of(roles, op);
    if (role == null) {
      return spec.apply(state, thread, op);
    }
    boolean full =
        role.arity == 1 && Objects.equals(spec.apply(state, thread, SIZE).result(), capacity);
    Next<S> next =
        full
            ? Spec.next(state, Thrown.FULL)
            : spec.apply(state, thread, new Op(role.method(), op.args()));
    return next.result() instanceof Thrown && waiting.contains(op.method())
        ? Spec.waits(state)
        : next;
  }

  @Override
  public @Nullable Object observed(Call call) {
    return Plain.of(call.result());
  }
}
