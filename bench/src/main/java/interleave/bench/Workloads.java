package interleave.bench;

import interleave.check.Spec;
import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Seeded linearizable histories with any number of busy threads, on a machine of any size. */
final class Workloads {
  private Workloads() {}

  /**
   * At each tick a random thread invokes a call, lets it take effect, or returns from it. Half the
   * calls are {@code look}; the others are {@code change}, each with a new value.
   */
  static <S> History busy(Spec<S> spec, Op look, IntFunction<Op> change, int threads, int size) {
    Random random = new Random(1);
    List<Call> calls = new ArrayList<>(size);
    @Nullable Call[] open = new Call[threads];
    Spec.@Nullable Next<?>[] effects = new Spec.Next<?>[threads];
    S state = spec.initial();
    int begun = 0;
    for (long tick = 0; calls.size() < size; tick++) {
      int thread = random.nextInt(threads);
      Call call = open[thread];
      Spec.Next<?> effect = effects[thread];
      if (call == null) {
        if (begun++ < size) {
          Op op = random.nextBoolean() ? look : change.apply(begun);
          open[thread] = new Call(thread, "x", op, null, tick, Call.PENDING);
        }
      } else if (effect == null) {
        Spec.Next<S> next = spec.apply(state, thread, call.op());
        state = next.state();
        effects[thread] = next;
      } else {
        calls.add(new Call(thread, "x", call.op(), effect.result(), call.start(), tick));
        open[thread] = null;
        effects[thread] = null;
      }
    }
    return History.of(Names.threads(threads), calls);
  }
}
