package interleave.check;

import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;

/** Seeded histories for tests: legal by construction, then damaged if need be. */
final class Histories {
  private Histories() {}

  /** Picks a thread's next call. No earlier call was given the same {@code fresh} number. */
  interface Workload {
    Op next(Random random, int thread, int fresh);
  }

  /** Who moves next. */
  enum Scheduler {
    /** Any thread. */
    BUSY,
    /** One of two threads on cores; the others sleep, often in the middle of a call. */
    TWO_CORES
  }

  /** Each call takes three moves: it is invoked, takes effect, and returns. */
  static History simulate(
      Random random,
      Map<String, Spec<?>> specs,
      Workload workload,
      int threads,
      int calls,
      Scheduler scheduler,
      boolean cutShort) {
    List<String> objects = List.copyOf(new TreeSet<>(specs.keySet()));
    Map<String, Object> states = new HashMap<>();
    specs.forEach((object, spec) -> states.put(object, spec.initial()));
    List<Call> all = new ArrayList<>();
    Call[] open = new Call[threads];
    Spec.Next<?>[] effects = new Spec.Next<?>[threads];
    int[] cores = {0, threads - 1};
    int begun = 0;
    long clock = 0;
    for (long idle = 0; all.size() < calls && idle < 10_000L * threads; idle++) {
      if (cutShort && begun == calls && random.nextInt(4) == 0) {
        break;
      }
      if (scheduler == Scheduler.TWO_CORES && random.nextInt(2000) == 0) {
        cores[random.nextInt(2)] = random.nextInt(threads);
      }
      int t = scheduler == Scheduler.BUSY ? random.nextInt(threads) : cores[random.nextInt(2)];
      Call call = open[t];
      if (call == null && begun < calls) {
        String object = objects.get(random.nextInt(objects.size()));
        open[t] =
            new Call(t, object, workload.next(random, t, ++begun), null, clock++, Call.PENDING);
      } else if (call != null && effects[t] == null) {
        Spec.Next<?> next =
            apply(specs.get(call.object()), states.get(call.object()), t, call.op());
        if (!LockSpec.WAITS.equals(next.result())) {
          effects[t] = next;
          states.put(call.object(), next.state());
        } else if (random.nextInt(20) == 0) {
          break; // The holder may never unlock.
        }
      } else if (call != null) {
        all.add(new Call(t, call.object(), call.op(), effects[t].result(), call.start(), clock++));
        open[t] = null;
        effects[t] = null;
        idle = 0;
      }
    }
    for (Call call : open) {
      if (call != null) {
        all.add(call);
      }
    }
    return History.of(Names.threads(threads), all);
  }

  /** Gives one call another's result or argument, or makes it throw. It may well stay legal. */
  static History damage(Random random, History history) {
    List<Call> calls = new ArrayList<>(history.calls());
    for (int attempt = 0; attempt < 20; attempt++) {
      int i = random.nextInt(calls.size());
      int j = random.nextInt(calls.size());
      Call call = calls.get(i);
      Call other = calls.get(j);
      if (call.pending()) {
        continue;
      }
      if (random.nextInt(150) == 0) {
        Object[] odd = {new Thrown("Oops"), Thrown.EMPTY, Thrown.FULL, Call.VOID, 9};
        calls.set(i, returning(call, odd[random.nextInt(odd.length)]));
        break;
      }
      if (call.op().method().equals(other.op().method()) && !other.pending() && i != j) {
        if (!Objects.equals(call.result(), other.result())) {
          calls.set(i, returning(call, other.result()));
          calls.set(j, random.nextBoolean() ? other : returning(other, call.result()));
          break;
        }
      } else if (call.result() instanceof List<?> view && view.size() > other.thread()) {
        List<Object> changed = new ArrayList<>(view);
        changed.set(other.thread(), other.op().args().isEmpty() ? 0 : other.op().arg());
        calls.set(i, returning(call, changed));
        break;
      } else if (call.result() instanceof Boolean answer) {
        calls.set(i, returning(call, !answer));
        break;
      } else if (call.op().args().isEmpty() && !Call.VOID.equals(call.result())) {
        Object nothing = call.op().method().equals("deq") ? Thrown.EMPTY : 0;
        calls.set(i, returning(call, other.op().args().isEmpty() ? nothing : other.op().arg()));
        break;
      } else if (call.result() instanceof Thrown && random.nextInt(4) == 0) {
        calls.set(i, returning(call, Call.VOID));
        break;
      }
    }
    return History.of(history.threads(), calls);
  }

  static Call returning(Call call, Object result) {
    return new Call(call.thread(), call.object(), call.op(), result, call.start(), call.end());
  }

  @SuppressWarnings("unchecked")
  static <S> Spec.Next<S> apply(Spec<S> spec, Object state, int thread, Op op) {
    return spec.apply((S) state, thread, op);
  }
}
