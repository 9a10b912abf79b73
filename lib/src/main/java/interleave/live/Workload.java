package interleave.live;

import interleave.history.Op;
import interleave.internal.Plan;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The calls of a long run. Where it can, it gives each write a value of its own, so that every read
 * names the write it saw and the fast checks apply.
 */
final class Workload {
  /** A register with a smaller range is there to be tried on the script's own values. */
  private static final int WIDE_RANGE = 1_000;

  private final Plan plan;
  private final List<Integer> writers;
  private final boolean renumbers;

  Workload(Plan plan) {
    this.plan = plan;
    writers =
        IntStream.range(0, plan.threads().size())
            .filter(t -> plan.threads().get(t).stream().anyMatch(op -> !op.args().isEmpty()))
            .boxed()
            .toList();
    renumbers =
        switch (plan.kind()) {
          case REGISTER -> plan.values() >= WIDE_RANGE && !repeatsValue(plan);
          case QUEUE, SNAPSHOT -> !repeatsValue(plan);
          default -> false;
        };
  }

  /** A script that brings back a value, or the initial 0, does so on purpose. */
  private static boolean repeatsValue(Plan plan) {
    for (List<Op> ops : plan.threads()) {
      Set<Object> seen = new HashSet<>(Set.of(0));
      if (!ops.stream().allMatch(op -> op.args().isEmpty() || seen.add(op.arg()))) {
        return true;
      }
    }
    return false;
  }

  /** One thread's source of calls. */
  final class Source {
    private long next;

    Source(int thread) {
      next = writers.indexOf(thread) + 1L;
    }

    /** The call to make in place of this one of the script. */
    Op instead(Op op) {
      if (!renumbers || op.args().isEmpty()) {
        return op;
      }
      int value = (int) (plan.values() == 0 ? next : next % plan.values());
      next += writers.size();
      return new Op(op.method(), List.of(value));
    }
  }
}
