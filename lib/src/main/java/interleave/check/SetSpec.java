package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import interleave.internal.Plain;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set that starts empty. */
final class SetSpec extends ShippedSpec<Set<@Nullable Object>> {
  private static final Methods METHODS =
      new Methods(
          "add(x): insert ins",
          "remove(x): delete del erase rem",
          "contains(x): member mem isMember has find lookup search",
          "size()",
          "isEmpty(): empty",
          "read()");

  SetSpec() {
    super("set", METHODS);
  }

  @Override
  public Set<@Nullable Object> initial() {
    return Collections.emptySet();
  }

  @Override
  Next<Set<@Nullable Object>> step(Set<@Nullable Object> members, int thread, Op op) {
    if (method(op).equals("read")) {
      return Spec.next(members, members);
    }
    if (op.args().isEmpty()) {
      return method(op).equals("size")
          ? Spec.next(members, members.size())
          : Spec.next(members, members.isEmpty());
    }
    Object item = Plain.of(op.arg());
    boolean present = members.contains(item);
    if (method(op).equals("contains")) {
      return Spec.next(members, present);
    }
    if (present == method(op).equals("add")) {
      return Spec.next(members, false);
    }
    Set<@Nullable Object> changed = new LinkedHashSet<>(members);
    if (!changed.remove(item)) {
      changed.add(item);
    }
    return Spec.next(Collections.unmodifiableSet(changed), true);
  }

  /** A read may list the members in any order, but none twice. Nil lists none. */
  @Override
  public @Nullable Object observed(Call call) {
    if (method(call.op()).equals("read")) {
      if (call.result() == null) {
        return Collections.emptySet();
      } else if (call.result() instanceof Collection<?> listed) {
        Set<@Nullable Object> members = new LinkedHashSet<>();
        listed.forEach(item -> members.add(Plain.of(item)));
        return members.size() == listed.size() ? members : listed;
      }
    }
    return super.observed(call);
  }

  /** Jepsen's add and remove do not say whether they changed the set. */
  @Override
  public boolean withholdsResult(Call call) {
    return Call.VOID.equals(call.result()) && !observes(call);
  }

  @Override
  boolean observes(Call call) {
    String method = method(call.op());
    return !(method.equals("add") || method.equals("remove"))
        || Objects.equals(call.result(), false);
  }
}
