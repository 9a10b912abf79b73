package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Plain;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A first-in-first-out queue, with the book's methods and those of {@link java.util.Queue}. */
final class QueueSpec extends ShippedSpec<Items> {
  static final int UNBOUNDED = Integer.MAX_VALUE;

  private static final Methods METHODS =
      new Methods(
          "enq(x): put insert append",
          "deq(): take get",
          "enqueue(x)",
          "dequeue()",
          "offer(x)",
          "poll()",
          "add(x)",
          "remove()",
          "peek(): front head first top element",
          "size(): length",
          "isEmpty(): empty");

  private final int capacity;

  QueueSpec(int capacity) {
    super("queue", METHODS);
    this.capacity = capacity;
  }

  int capacity() {
    return capacity;
  }

  static boolean isEnq(Call call) {
    return !call.op().args().isEmpty();
  }

  static boolean isDeq(Call call) {
    return switch (METHODS.nameOf(call.op())) {
      case "deq", "dequeue", "poll", "remove" -> true;
      default -> false;
    };
  }

  /** What an insertion gives if there is room. */
  static Object accepted(Op op) {
    return METHODS.nameOf(op).startsWith("enq") ? Call.VOID : true;
  }

  /** What an insertion gives if the queue is full, or a removal if it is empty. */
  static @Nullable Object refused(Op op) {
    return switch (METHODS.nameOf(op)) {
      case "offer" -> false;
      case "poll", "peek" -> null;
      default -> op.args().isEmpty() ? Thrown.EMPTY : Thrown.FULL;
    };
  }

  /** Whether this call answered "full" or "empty". */
  boolean wasRefused(Call call) {
    return !call.pending() && Objects.equals(observed(call), refused(call.op()));
  }

  @Override
  public Items initial() {
    return Items.NONE;
  }

  @Override
  Next<Items> step(Items items, int thread, Op op) {
    boolean empty = items.size() == 0;
    return switch (METHODS.nameOf(op)) {
      case "size" -> Spec.next(items, items.size());
      case "isEmpty" -> Spec.next(items, empty);
      case "peek" -> Spec.next(items, empty ? null : items.oldest());
      case "deq", "dequeue", "poll", "remove" ->
          empty ? Spec.next(items, refused(op)) : Spec.next(items.withoutOldest(), items.oldest());
      default ->
          items.size() == capacity
              ? Spec.next(items, refused(op))
              : Spec.next(items.plus(Plain.of(op.arg())), accepted(op));
    };
  }

  @Override
  public @Nullable Object observed(Call call) {
    if (call.result() instanceof Thrown thrown) {
      String method = METHODS.nameOf(call.op());
      boolean noSuchElement = thrown.name().equals("NoSuchElementException");
      if (method.equals("peek") && (noSuchElement || thrown.equals(Thrown.EMPTY))) {
        return null;
      }
      if (method.equals("remove") && noSuchElement) {
        return Thrown.EMPTY;
      }
      if (method.equals("add") && thrown.name().equals("IllegalStateException")) {
        return Thrown.FULL;
      }
    }
    return super.observed(call);
  }

  @Override
  boolean neverGives(Call call) {
    if (wasRefused(call) && (isEnq(call) || isDeq(call))) {
      return isEnq(call) && capacity == UNBOUNDED && call.result() instanceof Thrown;
    }
    if (call.result() instanceof Thrown && observed(call) == null) {
      return false; // A peek found nothing.
    }
    return misshapen(call, isEnq(call) && Call.VOID.equals(accepted(call.op())));
  }

  @Override
  boolean observes(Call call) {
    // A poll that gave nil may have removed a nil.
    return isEnq(call) ? wasRefused(call) : !isDeq(call) || observed(call) instanceof Thrown;
  }
}
