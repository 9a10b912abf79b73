package interleave.reference;

import interleave.check.Consistency;
import interleave.history.Call;
import interleave.history.History;
import interleave.internal.Names;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;

/**
 * Runs every schedule from start to end, merges nothing, and judges whole histories with the
 * history checker. Spinning is bounded: a thread that fails too many attempts of one wait halts.
 */
final class ReferenceExplorer {
  /**
   * A verdict.
   *
   * @param steps the length of a shortest counterexample, up to its cycle; -1 if there is none
   */
  record Answer(String verdict, int steps) {}

  private static final int NEVER = Integer.MAX_VALUE;

  private final Program program;
  private final Map<Consistency, Integer> shortest = new EnumMap<>(Consistency.class);
  private int shortestDeadlock = NEVER;

  private ReferenceExplorer(Program program) {
    this.program = program;
  }

  /** Empty if the program has more than {@code maxRuns} schedules. */
  static Optional<Answer> explore(Program program, int attempts, int maxRuns, Executor pool) {
    ReferenceExplorer explorer = new ReferenceExplorer(program);
    Choices choices = new Choices();
    for (int runs = 0; runs < maxRuns; runs++) {
      Run run = new Run(program, choices, attempts);
      run.execute(pool);
      explorer.judge(run);
      if (!choices.advance()) {
        return Optional.of(explorer.answer());
      }
    }
    return Optional.empty();
  }

  /** Weakest first. */
  private List<Consistency> conditions() {
    return program.kind() == Program.Kind.REGISTER && program.writers().size() == 1
        ? List.of(Consistency.SAFE, Consistency.REGULAR, Consistency.LINEARIZABLE)
        : List.of(Consistency.LINEARIZABLE);
  }

  private void judge(Run run) {
    for (Consistency condition : conditions()) {
      // A history that fails has no extension that holds, so shorten it for as long as it fails.
      int steps = Math.min(run.steps.size(), shortest.getOrDefault(condition, NEVER) - 1);
      while (!condition.check(prefix(run, steps), program.spec()).holds()) {
        shortest.put(condition, steps--);
      }
    }
    for (int from = 0; from < Math.min(run.steps.size(), shortestDeadlock); from++) {
      // No call returns between equal moments, since a moment counts each thread's returns.
      Run.Moment moment = run.moments.get(from);
      int to = run.moments.lastIndexOf(moment);
      if (to > from && run.steps.subList(from, to).containsAll(moment.owed())) {
        shortestDeadlock = from;
      }
    }
  }

  private History prefix(Run run, int steps) {
    List<Call> calls =
        run.calls.stream()
            .filter(call -> call.start() < 2L * steps)
            .map(call -> call.end() < 2L * steps ? call : pending(call))
            .toList();
    return History.of(Names.threads(program.threads().size()), calls);
  }

  private static Call pending(Call call) {
    return new Call(call.thread(), call.object(), call.op(), null, call.start(), Call.PENDING);
  }

  private Answer answer() {
    Integer broken = shortest.get(conditions().get(0));
    if (broken != null) {
      return new Answer(program.kind() == Program.Kind.LOCK ? "no-exclusion" : "broken", broken);
    }
    if (shortestDeadlock != NEVER) {
      return new Answer("deadlock", shortestDeadlock);
    }
    if (shortest.containsKey(Consistency.REGULAR)) {
      return new Answer("safe", shortest.get(Consistency.REGULAR));
    }
    if (shortest.containsKey(Consistency.LINEARIZABLE)) {
      return new Answer("regular", shortest.get(Consistency.LINEARIZABLE));
    }
    return new Answer(program.kind().best, -1);
  }
}
