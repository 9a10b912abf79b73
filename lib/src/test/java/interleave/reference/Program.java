package interleave.reference;

import interleave.Scenario;
import interleave.check.Spec;
import interleave.check.Specs;
import interleave.history.Op;
import interleave.memory.Strength;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A construction as data, with the calls to make on it.
 *
 * @param cells the strength of each numbered cell; all hold 0 to 2
 * @param methods the body of each method
 */
record Program(Kind kind, List<Strength> cells, Map<String, Code> methods, List<List<Op>> threads) {
  static final List<Integer> RANGE = List.of(0, 1, 2);

  Program {
    threads = List.copyOf(threads);
  }

  enum Kind {
    REGISTER("atomic"),
    LOCK("correct"),
    COUNTER("linearizable");

    final String best;

    Kind(String best) {
      this.best = best;
    }
  }

  List<Integer> writers() {
    return IntStream.range(0, threads.size())
        .filter(t -> threads.get(t).stream().anyMatch(op -> op.method().equals("write")))
        .boxed()
        .toList();
  }

  Spec<?> spec() {
    return switch (kind) {
      case REGISTER -> Specs.register(0, RANGE);
      case LOCK -> Specs.lock();
      case COUNTER -> Specs.counter();
    };
  }

  /** The same program for the real explorer. */
  Scenario scenario() {
    Scenario scenario =
        switch (kind) {
          case REGISTER ->
              Scenario.register((memory, cell) -> new Interpreter(this, memory))
                  .values(RANGE.size());
          case LOCK -> Scenario.lock(memory -> new Interpreter(this, memory));
          case COUNTER -> Scenario.object(memory -> new Interpreter(this, memory), spec());
        };
    for (List<Op> calls : threads) {
      scenario = scenario.thread(calls.toArray(Op[]::new));
    }
    return scenario;
  }
}
