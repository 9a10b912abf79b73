package interleave.internal.search;

import interleave.history.Call;
import interleave.history.History;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.model.Words;
import interleave.internal.monitor.Finding;
import interleave.internal.monitor.Watch;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A kind of cycle that refutes a liveness property. The ints are sets of threads, a bit each.
 *
 * @param movers the threads that may take steps in the cycle
 * @param finishers those whose calls may return in it
 * @param victims those that must take a step in it
 * @param fairTo those that must take a step in it unless they are resting
 */
public record Loop(Fault fault, int movers, int finishers, int victims, int fairTo) {
  public static final int ALL = -1;

  /** For a program, whose threads are not known in advance. */
  public static final int MOST_THREADS = 26;

  public enum Fault {
    DEADLOCK,
    STARVATION,
    BLOCKED,
    LIVELOCK,
    OUTRUN
  }

  /** Every thread gets its turns, and no call returns. */
  public static final Loop DEADLOCK = new Loop(Fault.DEADLOCK, ALL, 0, 0, ALL);

  /** Some threads take steps for ever, and no call returns. */
  public static final Loop LIVELOCK = new Loop(Fault.LIVELOCK, ALL, 0, 0, 0);

  /** Admits every edge, for a search of the graph that is not about liveness. */
  public static final Loop ANY = new Loop(Fault.OUTRUN, ALL, ALL, 0, 0);

  /** Every thread gets its turns, and one thread's call never returns. */
  public static List<Loop> starvation(int threads) {
    return bits(threads).mapToObj(t -> new Loop(Fault.STARVATION, ALL, ~t, t, ALL)).toList();
  }

  /** One thread runs alone, and its call never returns. */
  public static List<Loop> solo(int threads) {
    return bits(threads).mapToObj(t -> new Loop(Fault.BLOCKED, t, 0, t, 0)).toList();
  }

  /** One thread has halted, the others get their turns, and no call returns. */
  public static List<Loop> halted(int threads) {
    return bits(threads).mapToObj(t -> new Loop(Fault.BLOCKED, ~t, 0, 0, ~t)).toList();
  }

  /** One thread keeps taking steps, and its call never returns. */
  public static List<Loop> outrun(int threads) {
    return bits(threads).mapToObj(t -> new Loop(Fault.OUTRUN, ALL, ~t, t, 0)).toList();
  }

  private static IntStream bits(int threads) {
    return IntStream.range(0, threads).map(thread -> 1 << thread);
  }

  public boolean allows(int thread, boolean returns) {
    return ((returns ? movers & finishers : movers) >> thread & 1) != 0;
  }

  /** The actors that must move in a cycle through {@code state}. Store buffers always drain. */
  public int required(Machine machine, int[] state) {
    int buffers = ALL << machine.threads();
    return (victims | ((fairTo | buffers) & ~machine.resting(state)))
        & ((1 << machine.actors()) - 1);
  }

  /** Whether a cycle through the state is no fault, since the specification lets the calls wait. */
  public boolean excused(Watch<?> watch, int[] state) {
    return fault == Fault.DEADLOCK && watch.mayWait(state);
  }

  /** Whether a cycle of moves from {@code state} is of this kind. */
  public boolean matches(Machine machine, int[] state, List<Move> cycle) {
    return cycle.stream()
            .allMatch(
                move ->
                    !move.fleeting()
                        && (move.actor() >= machine.threads()
                            || allows(move.actor(), move.event().returns())))
        && (required(machine, state) & ~moved(cycle)) == 0
        && (fault != Fault.DEADLOCK || missesNoChance(machine, state, cycle));
  }

  private static boolean missesNoChance(Machine machine, int[] entry, List<Move> cycle) {
    int idle =
        moved(cycle)
            & ~moved(cycle.stream().filter(move -> move.nature() != Move.Nature.BLOCKED).toList());
    int[] state = entry;
    for (Move move : cycle) {
      if (!allBlocked(machine, state, idle)) {
        return false;
      }
      state = machine.after(state, move);
    }
    return true;
  }

  /** Whether each of these threads may have to wait in this state. */
  static boolean allBlocked(Machine machine, int[] state, int threads) {
    return IntStream.range(0, machine.threads())
        .filter(thread -> (threads >> thread & 1) != 0)
        .allMatch(
            thread ->
                Arrays.stream(machine.moves(state, thread))
                    .anyMatch(move -> move.nature() == Move.Nature.BLOCKED));
  }

  public Finding explain(History history, List<Move> cycle) {
    int moved =
        cycle.stream()
            .filter(move -> move.actor() == move.event().thread())
            .mapToInt(move -> 1 << move.actor())
            .reduce(0, (a, b) -> a | b);
    int stuck = victims != 0 ? victims : moved;
    List<Call> culprits = pending(history, stuck);
    String calls = Words.calls(culprits);
    String s = culprits.size() == 1 ? "s" : "";
    String others = Words.threads(moved & ~stuck);
    int idle = ((1 << history.threads().size()) - 1) & ~moved;
    int halted = pending(history, idle).stream().mapToInt(call -> 1 << call.thread()).sum();
    String sentence =
        switch (fault) {
          case DEADLOCK ->
              "Deadlock. %s wait%s for ever%s."
                  .formatted(
                      calls,
                      s,
                      idle == 0
                              || history.calls().stream()
                                  .anyMatch(call -> call.op().method().equals("main"))
                          ? ""
                          : ", with no further call from " + Words.threads(idle));
          case STARVATION ->
              "Starvation. %s never returns under a fair scheduler%s."
                  .formatted(calls, others.isEmpty() ? "" : ", while " + going(moved & ~stuck));
          case BLOCKED ->
              idle == 0
                  ? "Blocking. %s never return%s.".formatted(calls, s)
                  : "Blocking. %s never return%s if there is no further step from %s."
                      .formatted(calls, s, Words.threads(halted != 0 ? halted : idle));
          case LIVELOCK ->
              "Not lock-free. %s can take steps for ever while no call returns.".formatted(calls);
          case OUTRUN ->
              "Not wait-free. %s takes steps for ever and never returns%s."
                  .formatted(calls, others.isEmpty() ? "" : ", while " + going(moved & ~stuck));
        };
    return new Finding(sentence, culprits);
  }

  private static String going(int threads) {
    return Words.threads(threads)
        + (Integer.bitCount(threads) == 1 ? " keeps" : " keep")
        + " going";
  }

  private static List<Call> pending(History history, int threads) {
    return history.calls().stream()
        .filter(call -> call.pending() && (threads >> call.thread() & 1) != 0)
        .sorted(Comparator.comparingInt(Call::thread))
        .toList();
  }

  private static int moved(List<Move> moves) {
    return moves.stream().mapToInt(move -> 1 << move.actor()).reduce(0, (a, b) -> a | b);
  }
}
