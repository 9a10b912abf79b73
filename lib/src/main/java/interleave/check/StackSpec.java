package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Plain;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A last-in-first-out stack. */
final class StackSpec extends ShippedSpec<Items> {
  private static final Set<Thrown> JDK_EMPTY =
      Set.of(new Thrown("NoSuchElementException"), new Thrown("EmptyStackException"));
  private static final Methods METHODS =
      new Methods(
          "push(x)", "pop()", "poll()", "peek(): top", "size(): length", "isEmpty(): empty");

  StackSpec() {
    super("stack", METHODS);
  }

  @Override
  public Items initial() {
    return Items.NONE;
  }

  @Override
  Next<Items> step(Items items, int thread, Op op) {
    boolean empty = items.size() == 0;
    return switch (method(op)) {
      case "push" -> Spec.next(items.plus(Plain.of(op.arg())), Call.VOID);
      case "size" -> Spec.next(items, items.size());
      case "isEmpty" -> Spec.next(items, empty);
      case "peek" -> Spec.next(items, empty ? null : items.newest());
      default ->
          empty
              ? Spec.next(items, method(op).equals("pop") ? Thrown.EMPTY : null)
              : Spec.next(items.withoutNewest(), items.newest());
    };
  }

  @Override
  public @Nullable Object observed(Call call) {
    String method = method(call.op());
    if (method.equals("push") && Values.same(call.result(), call.op().arg())) {
      return Call.VOID; // java.util.Stack returns what it pushed.
    }
    if (call.result() instanceof Thrown thrown
        && (JDK_EMPTY.contains(thrown) || thrown.equals(Thrown.EMPTY))) {
      return switch (method) {
        case "pop" -> Thrown.EMPTY;
        case "peek" -> null;
        default -> thrown;
      };
    }
    return super.observed(call);
  }

  @Override
  boolean neverGives(Call call) {
    return observed(call) instanceof Thrown thrown
        && !(thrown.equals(Thrown.EMPTY) && method(call.op()).equals("pop"));
  }

  @Override
  boolean observes(Call call) {
    return switch (method(call.op())) {
      case "push", "poll" -> false;
      case "pop" -> call.result() instanceof Thrown;
      default -> true;
    };
  }
}
