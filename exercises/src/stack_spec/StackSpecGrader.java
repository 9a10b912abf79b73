package stack_spec;

import interleave.check.Spec;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.history.Thrown;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares the specification with one of the JDK's stacks, on every short sequence of calls. */
class StackSpecGrader extends Grader {
  private static final int LONGEST = 6;
  private static final int ROOMY = 10;
  private static final Op ONE = Op.op("push", 1);
  private static final Op TWO = Op.op("push", 2);
  private static final Op POP = Op.op("pop");
  private static final Op PEEK = Op.op("peek");

  @Test
  @Points(4)
  void pushAndPop() {
    everySequence(ROOMY, ONE, TWO, POP);
  }

  @Test
  @Points(value = 2, needs = "pushAndPop")
  void peek() {
    everySequence(ROOMY, ONE, TWO, POP, PEEK);
  }

  @Test
  @Points(value = 3, needs = "pushAndPop")
  void fullStack() {
    for (int capacity = 1; capacity <= 4; capacity++) {
      everySequence(capacity, ONE, TWO, POP);
    }
  }

  @Test
  @Points(value = 1, needs = "pushAndPop")
  void unknownMethod() {
    Spec<Object> spec = create(ROOMY);
    Object oneItem = spec.apply(spec.initial(), 0, ONE).state();
    require(
        refuses(spec, spec.initial()) && refuses(spec, oneItem),
        "A stack has no deq(), so apply must throw IllegalArgumentException for it, whether or not"
            + " the stack is empty.");
  }

  private static boolean refuses(Spec<Object> spec, Object state) {
    try {
      spec.apply(state, 0, Op.deq());
      return false;
    } catch (IllegalArgumentException expected) {
      return true;
    }
  }

  /** Shorter sequences come first, so a failure shows a shortest one. */
  private void everySequence(int capacity, Op... ops) {
    Spec<Object> spec = create(capacity);
    List<List<Op>> sequences = List.of(List.of());
    for (int length = 1; length <= LONGEST; length++) {
      sequences =
          sequences.stream()
              .flatMap(
                  calls ->
                      Stream.of(ops)
                          .map(op -> Stream.concat(calls.stream(), Stream.of(op)).toList()))
              .toList();
      sequences.forEach(calls -> follow(spec, capacity, calls));
    }
  }

  private static void follow(Spec<Object> spec, int capacity, List<Op> calls) {
    Deque<Object> real = new LinkedBlockingDeque<>(capacity);
    List<Call> done = new ArrayList<>();
    Object state = spec.initial();
    for (Op op : calls) {
      Object expected = perform(real, op);
      done.add(new Call(0, "s", op, expected, 2L * done.size(), 2L * done.size() + 1));
      String before = String.valueOf(state);
      Spec.Next<Object> next;
      try {
        next = spec.apply(state, 0, op);
      } catch (RuntimeException e) {
        throw wrong(
            capacity,
            done,
            "apply throws "
                + e.getClass().getSimpleName()
                + ". It should return the result "
                + expected);
      }
      if (!before.equals(String.valueOf(state))) {
        throw wrong(
            capacity, done, "apply changes the state it was given from " + before + " to " + state);
      }
      if (next == null || !expected.equals(next.result())) {
        throw wrong(
            capacity,
            done,
            "the result should be " + expected + ", not " + (next == null ? null : next.result()));
      }
      if (!next.equals(spec.apply(state, 0, op))) {
        throw wrong(
            capacity,
            done,
            "applying it twice to the same state gives outcomes that are not equal");
      }
      state = next.state();
    }
  }

  private static Object perform(Deque<Object> real, Op op) {
    return switch (op.method()) {
      case "push" -> real.offerFirst(Objects.requireNonNull(op.arg())) ? Call.VOID : Thrown.FULL;
      case "pop" -> Objects.requireNonNullElse(real.pollFirst(), Thrown.EMPTY);
      default -> Objects.requireNonNullElse(real.peekFirst(), Thrown.EMPTY);
    };
  }

  private static AssertionError wrong(int capacity, List<Call> done, String fault) {
    String calls = done.stream().map(call -> call.op().toString()).collect(Collectors.joining(" "));
    return refuted(
        "With capacity %d and the calls %s, the last call goes wrong: %s."
            .formatted(capacity, calls, fault),
        History.of(List.of("A"), done));
  }
}
