package interleave.internal.search;

import interleave.history.Op;
import interleave.internal.model.Event;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.monitor.Watch;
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
public final class Adversary {
  private static final int TRIES_PER_STEP = 6;

  /** A state in which the victim's call is open, how it was reached, and what is left to try. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Frame(int[] state, int moves, int steps, Iterator<List<Integer>> options) {}

  private final Machine machine;
  private final Watch<?> watch;
  private final int bound;
  private final List<List<Op>> scripts;
  private final List<Move> run = new ArrayList<>();
  private @Nullable String gap;

  /** The machine must repeat. Success is a call of more than {@code bound} steps. */
  public Adversary(Machine machine, Watch<?> watch, int bound) {
    this.machine = machine;
    this.watch = watch;
    this.bound = bound;
    scripts = machine.plan().threads();
  }

  /** A run whose last step takes a call over the bound, or null. */
  public @Nullable List<Move> attack() {
    for (int victim = 0; victim < scripts.size(); victim++) {
      for (int call = 0; call < scripts.get(victim).size(); call++) {
        if (prolong(victim, call)) {
          return run;
        }
      }
    }
    return null;
  }

  /** The limit that kept it from following some run, if one did. */
  public @Nullable String gap() {
    return gap;
  }

  /** The start of a run up to where a call goes over the bound, or null if none does. */
  public static @Nullable List<Move> overlong(Machine machine, List<Move> run, int bound) {
    int[] steps = new int[machine.threads()];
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
      int taken = run.size();
      state = state == null ? null : step(state, victim);
      if (state == null) {
        continue;
      }
      Event event = run.get(taken).event();
      int steps = frame.steps + (event.counted() ? 1 : 0);
      if (steps > bound) {
        run.subList(taken + 1, run.size()).clear();
        return true;
      }
      if (!event.returns()) {
        frames.push(new Frame(state, run.size(), steps, options.iterator()));
      }
    }
    return false;
  }

  /** Lists of threads that each finish a call: all the others, then each alone, then none. */
  private List<List<Integer>> disturbances(int victim) {
    List<Integer> others =
        IntStream.range(0, scripts.size())
            .filter(t -> t != victim && !scripts.get(t).isEmpty())
            .boxed()
            .toList();
    List<List<Integer>> options = new ArrayList<>();
    if (others.size() > 1) {
      options.add(others);
    }
    for (int other : others) {
      for (int calls = 1; calls <= scripts.get(other).size(); calls++) {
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
        state = ++steps > bound ? null : step(state, thread);
        if (state == null) {
          return null;
        }
      } while (!machine.node(state, thread).starts());
    }
    return state;
  }

  /** A step, after which the thread's writes reach memory; null if the object stops working. */
  private int @Nullable [] step(int[] from, int thread) {
    Move[] moves = machine.moves(from, thread);
    if (moves.length == 0) {
      gap = machine.node(from, thread).limit();
      return null;
    }
    int[] state = watch.follow(from, moves[0]);
    run.add(moves[0]);
    for (int buffer = thread + machine.threads(); state != null && buffer < machine.actors(); ) {
      Move[] flush = machine.moves(state, buffer);
      if (flush.length == 0) {
        break;
      }
      run.add(flush[0]);
      state = machine.after(state, flush[0]);
    }
    return watch.spoils(moves[0].event()) ? null : state;
  }
}
