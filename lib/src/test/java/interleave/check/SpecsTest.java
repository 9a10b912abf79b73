package interleave.check;

import static interleave.history.Op.op;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.history.Thrown;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Stack;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;

/** The JDK's classes, called one call at a time, are the judges of the specifications. */
class SpecsTest {
  @Test
  @SuppressWarnings("JdkObsolete") // Students record java.util.Stack.
  void jdkClassesFollowTheirSpecifications() throws ReflectiveOperationException {
    follows(
        new ArrayBlockingQueue<>(3),
        Specs.queue(3),
        "offer/1 add/1 poll/0 remove/0 peek/0 size/0 isEmpty/0");
    follows(
        new ArrayDeque<>(), Specs.stack(), "push/1 push/1 pop/0 poll/0 peek/0 size/0 isEmpty/0");
    follows(new Stack<>(), Specs.stack(), "push/1 pop/0 peek/0");
    follows(new HashSet<>(), Specs.set(), "add/1 remove/1 contains/1 size/0 isEmpty/0");
    follows(
        new AtomicReference<>(),
        Specs.casRegister(null),
        "get/0 set/1 compareAndSet/2 getAndSet/1");
    follows(new AtomicLong(), Specs.register(0), "get/0 set/1");
    follows(new LongAdder(), Specs.counter(), "increment/0 decrement/0 sum/0");
    follows(new ReentrantLock(), Specs.lock(), "unlock/0");
    follows(
        new AtomicLong(),
        Specs.counter(),
        "get/0 getAndIncrement/0 incrementAndGet/0 getAndDecrement/0 decrementAndGet/0");
  }

  /** Makes random calls, given as name/arity. They must pass, and fail with one result changed. */
  private static void follows(Object target, Spec<?> spec, String signatures)
      throws ReflectiveOperationException {
    Random random = new Random(1);
    List<String> choices = List.of(signatures.split(" "));
    List<Call> calls = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      String choice = choices.get(random.nextInt(choices.size()));
      Object[] args = random.ints(choice.charAt(choice.length() - 1) - '0', 0, 3).boxed().toArray();
      Op op = op(choice.substring(0, choice.indexOf('/')), args);
      calls.add(new Call(0, "x", op, invoke(target, op), 2L * i, 2L * i + 1));
    }
    Consistency.LINEARIZABLE.check(History.of(List.of("A"), calls), spec).expect(true);
    calls.set(150, Histories.returning(calls.get(150), 77));
    assertThat(Consistency.LINEARIZABLE.check(History.of(List.of("A"), calls), spec).culprits())
        .contains(calls.get(150));
  }

  private static Object invoke(Object target, Op op) throws ReflectiveOperationException {
    Method method =
        Arrays.stream(target.getClass().getMethods())
            .filter(
                m -> m.getName().equals(op.method()) && m.getParameterCount() == op.args().size())
            .findFirst()
            .orElseThrow();
    try {
      Object result = method.invoke(target, op.args().toArray());
      return method.getReturnType() == void.class ? Call.VOID : result;
    } catch (InvocationTargetException e) {
      return Thrown.of(e.getCause());
    }
  }

  @Test
  void equalContentsAreEqualStatesHoweverTheyCameAbout() {
    Random random = new Random(1);
    Deque<Integer> model = new ArrayDeque<>();
    Items items = Items.NONE;
    for (int i = 0; i < 1000; i++) {
      int move = model.isEmpty() ? 0 : random.nextInt(5);
      if (move < 3) {
        items = items.plus(i);
        model.addLast(i);
      } else if (move == 3) {
        assertThat(items.oldest()).isEqualTo(model.removeFirst());
        items = items.withoutOldest();
      } else {
        assertThat(items.newest()).isEqualTo(model.removeLast());
        items = items.withoutNewest();
      }
      Items fresh = Items.NONE;
      for (int item : model) {
        fresh = fresh.plus(item);
      }
      assertThat(items).isEqualTo(fresh).hasSameHashCodeAs(fresh).isNotEqualTo(fresh.plus(0));
    }
    assertThat(items).hasToString(model.toString());
  }

  @Test
  void aScanMayGiveAnArrayOfAnyKindOfWholeNumber() {
    Call update = new Call(1, "s", Op.update(5L), Call.VOID, 0, 1);
    Call scan = new Call(0, "s", Op.scan(), new int[] {0, 5}, 2, 3);
    History history = History.of(List.of("A", "B"), List.of(update, scan));
    assertThat(Consistency.LINEARIZABLE.check(history, Specs.snapshot(2, 0L)).holds()).isTrue();
    assertThatThrownBy(() -> Consistency.LINEARIZABLE.check(history, Specs.snapshot(1, 0)))
        .hasMessage("This snapshot has slots for threads 0 to 0, so thread 1 cannot update it.");
  }

  @Test
  void senselessParametersAreRefused() {
    assertThatThrownBy(() -> Specs.queue(0))
        .hasMessage("A queue's capacity must be at least 1, not 0.");
    assertThatThrownBy(() -> Specs.register(2, List.of(0, 1)))
        .hasMessage("The register cannot hold 2, which is outside its range.");
  }
}
