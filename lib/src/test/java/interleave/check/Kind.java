package interleave.check;

import static interleave.history.Op.op;

import interleave.history.Call;
import interleave.history.Op;
import java.util.Random;

/** A specification and a mix of calls. Together the kinds reach every algorithm. */
enum Kind implements Histories.Workload {
  DISTINCT_REGISTER,
  REPEATING_REGISTER,
  SINGLE_WRITER_REGISTER,
  CAS_REGISTER,
  DISTINCT_QUEUE,
  BOUNDED_QUEUE,
  REPEATING_QUEUE,
  JDK_QUEUE,
  STACK,
  COUNTER,
  SET,
  SIZED_SET,
  DISTINCT_SNAPSHOT,
  REPEATING_SNAPSHOT,
  LOCK,
  USER_MAXIMUM,
  USER_LAST_CALLER;

  Spec<?> spec(int threads) {
    return switch (this) {
      case DISTINCT_REGISTER, REPEATING_REGISTER, SINGLE_WRITER_REGISTER -> Specs.register(0);
      case CAS_REGISTER -> Specs.casRegister(0);
      case DISTINCT_QUEUE, REPEATING_QUEUE -> Specs.queue();
      case BOUNDED_QUEUE, JDK_QUEUE -> Specs.queue(2);
      case STACK -> Specs.stack();
      case COUNTER -> Specs.counter();
      case SET, SIZED_SET -> Specs.set();
      case DISTINCT_SNAPSHOT, REPEATING_SNAPSHOT -> Specs.snapshot(threads, 0);
      case LOCK -> Specs.lock();
      case USER_MAXIMUM ->
          Spec.of(
              0,
              (max, op) ->
                  op.args().isEmpty()
                      ? Spec.next(max, max)
                      : Spec.next(Math.max(max, (Integer) op.arg()), Call.VOID));
      case USER_LAST_CALLER ->
          new Spec<Integer>() {
            @Override
            public Integer initial() {
              return 0;
            }

            @Override
            public Next<Integer> apply(Integer last, int thread, Op op) {
              return op.method().equals("who")
                  ? Spec.next(last, last)
                  : Spec.next(thread, Call.VOID);
            }
          };
    };
  }

  @Override
  public Op next(Random random, int thread, int fresh) {
    int small = random.nextInt(3);
    return switch (this) {
      case DISTINCT_REGISTER -> any(random, Op.read(), Op.write(fresh));
      case REPEATING_REGISTER, USER_MAXIMUM -> any(random, Op.read(), Op.write(small));
      case SINGLE_WRITER_REGISTER -> thread == 0 && fresh % 5 > 0 ? Op.write(small) : Op.read();
      case CAS_REGISTER ->
          any(
              random,
              Op.read(),
              Op.write(small),
              op("cas", random.nextInt(3), small),
              op("getAndSet", small));
      case DISTINCT_QUEUE, BOUNDED_QUEUE -> any(random, Op.deq(), Op.enq(fresh));
      case REPEATING_QUEUE ->
          any(random, Op.deq(), op("poll"), Op.enq(small), Op.enq(small == 0 ? null : small));
      case JDK_QUEUE ->
          any(
              random,
              op("offer", fresh),
              op("offer", fresh),
              op("poll"),
              op("poll"),
              op("peek"),
              op("size"));
      case STACK ->
          any(random, op("pop"), op("poll"), op("push", small), op("push", fresh), op("peek"));
      case COUNTER -> any(random, op("inc"), op("get"), op("getAndIncrement"), op("dec"));
      case SET -> op(any(random, "add", "remove", "contains"), small % 2);
      case SIZED_SET -> any(random, op("add", small), op("remove", small), op("size"));
      case DISTINCT_SNAPSHOT -> any(random, Op.scan(), Op.update(fresh));
      case REPEATING_SNAPSHOT -> any(random, Op.scan(), Op.update(small));
      case LOCK -> any(random, Op.lock(), Op.unlock(), Op.unlock(), op("tryLock"));
      case USER_LAST_CALLER -> op(any(random, "who", "touch"));
    };
  }

  @SafeVarargs
  private static <T> T any(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
