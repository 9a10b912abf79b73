package interleave.history;

import interleave.internal.Names;
import interleave.internal.Numbered;
import interleave.memory.MisuseException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Records the calls that any threads make on any objects.
 *
 * <pre>{@code
 * var recorder = new Recorder();
 * Queue<Integer> q = recorder.wrap("q", Queue.class, new ConcurrentLinkedQueue<Integer>());
 * // ... threads call q.offer(1) and q.poll() ...
 * History history = recorder.history();
 * }</pre>
 *
 * <p>Events are ordered by an atomic counter, not by a clock, whose readings a processor may move
 * past the call. An increment is also a fence, so recording can hide a missing {@code volatile}.
 *
 * <p>An exception is recorded as a {@link Thrown} and thrown again. An Error, an interrupt, a
 * cancellation or a {@link MisuseException} is no answer of the object's: it leaves the call
 * pending, and later calls by that Java thread appear under a new name.
 *
 * <p>Arrays and collections are copied when recorded, arrays as lists. Other values must not
 * change.
 */
public final class Recorder {
  private final AtomicLong counter = new AtomicLong();
  private final List<Lane> declared;

  // Guarded by the lock. In a history, the lanes with an id come first.
  private final Object lock = new Object();
  private final List<Lane> numbered = new ArrayList<>();
  private final List<Lane> others = new ArrayList<>();
  private final Map<Integer, Thread> owners = new HashMap<>();

  @SuppressWarnings("ThreadLocalUsage") // A thread has a lane in each recorder.
  private final ThreadLocal<Lane> mine = ThreadLocal.withInitial(this::claimLane);

  /**
   * A recorder that names threads A, B, C. Threads that the kit started keep their ids, and any
   * others follow in the order of their first calls.
   */
  public Recorder() {
    this(0);
  }

  /** A recorder with a {@link #lane} for each of the ids 0 to {@code threads - 1}. */
  public Recorder(int threads) {
    for (int id = 0; id < threads; id++) {
      numbered.add(new Lane(counter));
    }
    declared = List.copyOf(numbered);
  }

  /** The cheapest way to record, for code that knows its thread's id. */
  public Lane lane(int thread) {
    if (thread < 0 || thread >= declared.size()) {
      throw new MisuseException(
          "This recorder was made for %d threads, so it has no lane %d. Use new Recorder(threads)."
              .formatted(declared.size(), thread));
    }
    return declared.get(thread);
  }

  /** An object of the interface {@code type} that records each call and passes it to the target. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Queue.class is a raw type.
  public <T> T wrap(String object, Class<? super T> type, Object target) {
    if (!type.isInterface()) {
      throw new MisuseException(
          type.getSimpleName()
              + " is a class, and only an interface can be wrapped. Name an interface, or record"
              + " each call: recorder.call(\"x\", Op.op(\"get\"), () -> x.get()).");
    }
    if (!type.isInstance(target)) {
      throw new MisuseException(
          target.getClass().getSimpleName() + " does not implement " + type.getSimpleName() + ".");
    }
    InvocationHandler handler =
        (proxy, method, given) -> {
          Object[] args = given == null ? new Object[0] : given;
          return switch (method.getDeclaringClass() == Object.class ? method.getName() : "") {
            case "equals" -> proxy == args[0];
            case "hashCode" -> System.identityHashCode(proxy);
            case "toString" -> target.toString();
            default ->
                record(object, Op.op(method.getName(), args), () -> forward(target, method, args));
          };
        };
    return (T) Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }

  /** Runs {@code body} as the current thread's call of {@code op}, and returns its result. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The result is the one that the body gave.
  public <T extends @Nullable Object> T call(String object, Op op, Supplier<T> body) {
    return (T) record(object, op, body::get);
  }

  /** The same, for a method that returns nothing. */
  public void run(String object, Op op, Runnable body) {
    record(
        object,
        op,
        () -> {
          body.run();
          return Call.VOID;
        });
  }

  /** Everything recorded so far. Threads may still be running: their open calls are pending. */
  public History history() {
    long cut = counter.get();
    List<Lane> all = new ArrayList<>();
    synchronized (lock) {
      all.addAll(numbered);
      all.addAll(others);
    }
    List<Call> calls = new ArrayList<>();
    for (int id = 0; id < all.size(); id++) {
      all.get(id).collect(id, cut, calls);
    }
    return History.of(Names.threads(all.size()), calls);
  }

  private interface Body<E extends Throwable> {
    @Nullable Object get() throws E;
  }

  private <E extends Throwable> @Nullable Object record(String object, Op op, Body<E> body)
      throws E {
    Lane lane = mine.get();
    lane.invoke(object, op);
    try {
      Object result = body.get();
      lane.respond(result);
      return result;
    } catch (Throwable e) {
      if (isAnswer(e)) {
        lane.respond(Thrown.of(e));
      } else {
        mine.remove();
      }
      throw e;
    }
  }

  private static boolean isAnswer(Throwable e) {
    return !(e instanceof Error
        || e instanceof MisuseException
        || e instanceof InterruptedException
        || e instanceof CancellationException);
  }

  /** A proxy ignores what its handler returns for a void method. */
  private static @Nullable Object forward(Object target, Method method, Object[] args)
      throws Throwable {
    try {
      method.trySetAccessible();
      Object result = method.invoke(target, args);
      return method.getReturnType() == void.class ? Call.VOID : result;
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    } catch (IllegalAccessException e) {
      throw new MisuseException("The recorder may not call " + method + ". Make its type public.");
    }
  }

  private Lane claimLane() {
    Thread thread = Thread.currentThread();
    synchronized (lock) {
      if (thread instanceof Numbered worker) {
        while (numbered.size() <= worker.id()) {
          numbered.add(new Lane(counter));
        }
        Lane lane = numbered.get(worker.id());
        Thread owner = owners.get(worker.id());
        if ((owner == null || !owner.isAlive()) && !lane.isBusy()) {
          owners.put(worker.id(), thread);
          return lane;
        }
      }
      Lane lane = new Lane(counter);
      others.add(lane);
      return lane;
    }
  }
}
