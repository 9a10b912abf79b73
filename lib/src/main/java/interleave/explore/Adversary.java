package interleave.explore;

import interleave.internal.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tries to keep one call running by letting the other threads, which repeat their scripts, finish
 * whole calls between its steps. It searches depth first, and tries the most disturbing thing
 * first.
 */
final class Adversary {
  private static final int TRIES_PER_STEP = 6;

  /** A state in which the victim's call is open, how it was reached, and what is left to try. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Frame(int[] state, int moves, int steps, Iterator<List<Integer>> options) {}

  private final Machine machine;
  private final int bound;
  private final List<Move> run = new ArrayList<>();

  /** The machine must repeat. Success is a call of more than {@code bound} steps. */
  Adversary(Machine machine, int bound) {
    this.machine = machine;
    this.bound = bound;
  }

  @Nullable Trace attack() {
    for (int victim = 0; victim < machine.threads; victim++) {
      for (int call = 0; call < machine.plan.threads().get(victim).size(); call++) {
        if (prolong(victim, call)) {
          return tooLong(machine, run, bound);
        }
      }
    }
    return null;
  }

  /** The start of a run up to where a call goes over the bound, or null if none does. */
  static @Nullable List<Move> overlong(Machine machine, List<Move> run, int bound) {
    int[] steps = new int[machine.threads];
    for (int i = 0; i < run.size(); i++) {
      Event event = run.get(i).event();
      int thread = event.thread();
      steps[thread] = (event.starts() ? 0 : steps[thread]) + (event.counted() ? 1 : 0);
      if (steps[thread] > bound) {
        return run.subList(0, i + 1);
      }
    }
    return null;
  }

  /** The trace of a run whose last step takes a call over the bound. */
  static Trace tooLong(Machine machine, List<Move> run, int bound) {
    return Trace.violating(
        machine,
        run,
        (history, events) -> {
          Event last = Event.last(events);
          String sentence =
              "Not wait-free. %s's %s is still running after %s of its own, while the others keep finishing calls."
                  .formatted(Names.thread(last.thread()), last.op(), Words.count(bound, "step"));
          return new Finding(sentence, List.of(Monitor.lastCall(history, last.thread())));
        });
  }

  private boolean prolong(int victim, int call) {
    run.clear();
    int[] start = finishCalls(machine.initial(), Collections.nCopies(call, victim));
    if (start == null) {
      return false;
    }
    List<List<Integer>> options = disturbances(victim);
    Deque<Frame> frames = new ArrayDeque<>();
    frames.push(new Frame(start, run.size(), 0, options.iterator()));
    for (int tries = 0; tries < TRIES_PER_STEP * bound && !frames.isEmpty(); ) {
      Frame frame = frames.element();
      if (!frame.options.hasNext()) {
        frames.pop();
        continue;
      }
      tries++;
      run.subList(frame.moves, run.size()).clear();
      int[] state = finishCalls(frame.state, frame.options.next());
      if (state == null) {
        continue;
      }
      Move move = step(state, victim);
      int steps = frame.steps + (move.event().counted() ? 1 : 0);
      if (steps > bound) {
        return true;
      }
      if (!move.event().returns()) {
        frames.push(new Frame(move.applyTo(state), run.size(), steps, options.iterator()));
      }
    }
    return false;
  }

  /** Lists of threads that each finish a call: all the others, then each alone, then none. */
  private List<List<Integer>> disturbances(int victim) {
    List<Integer> others =
        IntStream.range(0, machine.threads)
            .filter(t -> t != victim && !machine.plan.threads().get(t).isEmpty())
            .boxed()
            .toList();
    List<List<Integer>> options = new ArrayList<>();
    if (others.size() > 1) {
      options.add(others);
    }
    for (int other : others) {
      for (int calls = 1; calls <= machine.plan.threads().get(other).size(); calls++) {
        options.add(Collections.nCopies(calls, other));
      }
    }
    options.add(List.of());
    return options;
  }

  /** Lets each listed thread in turn make one call alone; null if one of them does not finish. */
  private int @Nullable [] finishCalls(int[] from, List<Integer> threads) {
    int[] state = from;
    for (int thread : threads) {
      int steps = 0;
      do {
        if (++steps > bound) {
          return null;
        }
        state = step(state, thread).applyTo(state);
      } while (!machine.node(state, thread).starts());
    }
    return state;
  }

  private Move step(int[] state, int thread) {
    Move move = machine.moves(state, machine.node(state, thread))[0];
    run.add(move);
    return move;
  }
}
