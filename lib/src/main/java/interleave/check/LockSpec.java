package interleave.check;

import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Waiting;
import java.util.Objects;

/**
 * A lock that is not reentrant. The state is the holder's id. Taken with {@code acquire}, it is
 * Jepsen's mutex, which has no owner: any thread may then release it.
 */
final class LockSpec extends ShippedSpec<Integer> {
  /** The result of a call that would have to wait. No call that returned has it. */
  static final Thrown WAITS = Waiting.RESULT;

  private static final Thrown NOT_HOLDER = new Thrown("IllegalMonitorStateException");
  private static final int FREE = -1;
  private static final int ANYONE = -2;

  private static final Methods METHODS =
      new Methods("lock()", "unlock()", "tryLock()", "acquire()", "release()");

  LockSpec() {
    super("lock", METHODS);
  }

  @Override
  public Integer initial() {
    return FREE;
  }

  @Override
  Next<Integer> step(Integer holder, int thread, Op op) {
    return switch (method(op)) {
      case "lock" -> holder == FREE ? Spec.next(thread, Call.VOID) : Spec.next(holder, WAITS);
      case "tryLock" -> holder == FREE ? Spec.next(thread, true) : Spec.next(holder, false);
      case "acquire" -> holder == FREE ? Spec.next(ANYONE, Call.VOID) : Spec.next(holder, WAITS);
      default ->
          holder == thread || holder == ANYONE
              ? Spec.next(FREE, Call.VOID)
              : Spec.next(holder, NOT_HOLDER);
    };
  }

  @Override
  boolean minds(Op op) {
    return !method(op).equals("acquire") && !method(op).equals("release");
  }

  @Override
  boolean neverGives(Call call) {
    return call.result() instanceof Thrown thrown && !thrown.equals(NOT_HOLDER);
  }

  @Override
  boolean observes(Call call) {
    return Objects.equals(call.result(), false);
  }
}
