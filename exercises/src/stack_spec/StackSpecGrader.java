package stack_spec;

import interleave.check.Spec;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.history.Thrown;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Compares the specification with a real stack, on every short sequence and on some long ones. */
class StackSpecGrader extends Grader {
  private static final int LONGEST = 6;
  private static final int ROOMY = 10;
  private static final int HUGE = 1000;
  private static final int DEEP = 260;
  private static final Op ONE = Op.op("push", 1);
  private static final Op TWO = Op.op("push", 2);
  private static final Op POP = Op.op("pop");
  private static final Op PEEK = Op.op("peek");
  private static final List<Integer> ITEMS =
      List.of(0, -1, 1000, 1000, 128, Integer.MAX_VALUE, 1000, Integer.MIN_VALUE, 70_000, -129, 10);

  @Test
  @Points(4)
  void pushAndPop() {
    everySequence(ROOMY, ONE, TWO, POP);
    start(HUGE).push(11).pop(6).push(25).pop(31);
  }

  @Test
  @Points(value = 2, needs = "pushAndPop")
  void peek() {
    everySequence(ROOMY, ONE, TWO, POP, PEEK);
    Run run = start(HUGE);
    for (int items = 1; items <= 20; items++) {
      run = run.push(1).then(PEEK);
    }
    // A stack that is full too soon is for fullStack to find.
    Spec<Object> tight = create(1);
    if (Call.VOID.equals(tight.apply(tight.initial(), 0, ONE).result())) {
      start(1).then(ONE).then(PEEK);
    }
  }

  @Test
  @Points(value = 3, needs = "pushAndPop")
  void fullStack() {
    for (int capacity = 1; capacity <= 4; capacity++) {
      everySequence(capacity, ONE, TWO, POP);
    }
    for (int capacity = 5; capacity <= ROOMY; capacity++) {
      start(capacity).push(capacity + 1).pop(capacity + 1);
    }
    start(DEEP).push(DEEP + 2).pop(2).push(3).pop(3);
  }

  @Test
  @Points(value = 1, needs = "pushAndPop")
  void unknownMethod() {
    Run empty = start(ROOMY);
    for (Run run : List.of(empty, empty.then(ONE))) {
      for (Op op : List.of(Op.deq(), Op.enq(1))) {
        require(
            run.refuses(op),
            "A stack has no %s, so apply must throw IllegalArgumentException for it, whether or not the stack is empty."
                .formatted(op));
      }
    }
  }

  private Run start(int capacity) {
    Spec<Object> spec = create(capacity);
    return new Run(spec, capacity, List.of(), List.of(), spec.initial());
  }

  /**
   * Shorter sequences come first, so a failure shows a shortest one. A sequence is not continued if
   * an earlier one led to the same items and an equal state.
   */
  private void everySequence(int capacity, Op... ops) {
    Run start = start(capacity);
    Map<List<Object>, Run> firstWith = new HashMap<>(Map.of(start.items(), start));
    Deque<Run> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      Run run = open.remove();
      String before = text(run.state());
      for (Op op : ops) {
        Run next = run.then(op);
        String after = text(run.state());
        if (!after.equals(before)) {
          throw next.wrong("apply changes the state it was given from " + before + " to " + after);
        }
        Run known = firstWith.putIfAbsent(next.items(), next);
        if (known != null && Objects.equals(known.state(), next.state())) {
          continue;
        }
        if (!Objects.equals(next.state(), run.then(op).state())) {
          throw next.wrong("applying it twice to the same state gives outcomes that are not equal");
        }
        if (next.calls().size() < LONGEST) {
          open.add(next);
        }
      }
    }
  }

  /** Every call on what an answer returns is interpreted, and toArray is the cheapest. */
  private static String text(Object state) {
    return state instanceof List<?> list ? Arrays.toString(list.toArray()) : String.valueOf(state);
  }

  /** After some calls: the items of a real stack, from the bottom up, and the answer's state. */
  private record Run(
      Spec<Object> spec, int capacity, List<Call> calls, List<Object> items, Object state) {

    Run push(int times) {
      Run run = this;
      for (int i = 0; i < times; i++) {
        run = run.then(Op.op("push", ITEMS.get(run.calls.size() % ITEMS.size())));
      }
      return run;
    }

    Run pop(int times) {
      Run run = this;
      for (int i = 0; i < times; i++) {
        run = run.then(POP);
      }
      return run;
    }

    /** Makes one more call, and checks its result. */
    Run then(Op op) {
      List<Object> left = new ArrayList<>(items);
      Object expected = perform(left, op);
      List<Call> done = new ArrayList<>(calls);
      done.add(new Call(0, "s", op, expected, 2L * calls.size(), 2L * calls.size() + 1));
      Run tried = new Run(spec, capacity, done, items, state);
      Spec.Next<Object> next;
      try {
        next = spec.apply(state, 0, op);
      } catch (RuntimeException e) {
        throw tried.wrong(
            "apply throws %s. It should return the result %s"
                .formatted(e.getClass().getSimpleName(), expected));
      }
      if (next == null || !expected.equals(next.result())) {
        throw tried.wrong(
            "the result should be " + expected + ", not " + (next == null ? null : next.result()));
      }
      return new Run(spec, capacity, done, left, next.state());
    }

    private Object perform(List<Object> stack, Op op) {
      if (op.method().equals("push")) {
        if (stack.size() == capacity) {
          return Thrown.FULL;
        }
        stack.add(Objects.requireNonNull(op.arg()));
        return Call.VOID;
      }
      if (stack.isEmpty()) {
        return Thrown.EMPTY;
      }
      return op.equals(POP) ? stack.remove(stack.size() - 1) : stack.get(stack.size() - 1);
    }

    boolean refuses(Op op) {
      try {
        spec.apply(state, 0, op);
        return false;
      } catch (IllegalArgumentException expected) {
        return true;
      }
    }

    /** A failure of the last call. A long run is told by its last few calls, and is not drawn. */
    AssertionError wrong(String fault) {
      int skipped = calls.size() <= LONGEST ? 0 : calls.size() - 3;
      String shown =
          calls.stream().skip(skipped).map(c -> c.op().toString()).collect(Collectors.joining(" "));
      if (skipped == 0) {
        return refuted(
            "With capacity %d and the calls %s, the last call goes wrong: %s."
                .formatted(capacity, shown, fault),
            History.of(List.of("A"), calls));
      }
      return refuted(
          "With capacity %d and %d calls that end in %s, the last call, on a stack of size %d, goes wrong: %s."
              .formatted(capacity, calls.size(), shown, items.size(), fault),
          null);
    }
  }
}
