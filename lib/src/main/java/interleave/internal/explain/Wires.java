package interleave.internal.explain;

import interleave.internal.model.Film;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.model.Node;
import interleave.internal.model.Tuples;
import interleave.internal.model.Words;
import interleave.memory.Strength;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Who reads and who writes each of a scenario's variables.
 *
 * @param complete whether every schedule was tried, and not just a sample
 * @param heap whether some step touches an object that is made on the way, and so is no wire
 */
public record Wires(String title, int threads, List<Wire> wires, boolean complete, boolean heap) {
  private static final int MOST_STATES = 100_000;
  private static final int RANDOM_RUNS = 100;
  private static final int LONGEST_RUN = 5_000;

  /**
   * One variable.
   *
   * @param strength {@code safe}, {@code regular}, {@code atomic} or, for a field that is not
   *     volatile, {@code plain}
   * @param readers a bit for each thread, like {@code writers}
   */
  public record Wire(String name, String strength, int readers, int writers) {}

  public static Wires of(Machine machine) {
    Survey survey = new Survey(machine);
    boolean complete = survey.visitAll();
    if (!complete) {
      survey.wander();
    }
    return new Wires(
        Words.title(machine.plan()), machine.threads(), survey.wires(), complete, survey.heap);
  }

  private static final class Survey {
    private record Access(int thread, long spot, boolean writes) {}

    private final Machine machine;
    private final List<String> names;
    private final int[] readers;
    private final int[] writers;
    private final boolean[] plain;
    private final Set<Access> known = new HashSet<>();
    private boolean heap;

    Survey(Machine machine) {
      this.machine = machine;
      names = machine.variables();
      readers = new int[names.size()];
      writers = new int[names.size()];
      plain = new boolean[names.size()];
    }

    /** Returns whether it came to the end of the states. */
    boolean visitAll() {
      Tuples states = new Tuples();
      int[] first = machine.initial();
      states.id(first, first.length);
      // A tower has a thousand cells in each state.
      long most = Math.min(machine.budget().maxStates, MOST_STATES / (1 + first.length / 32));
      boolean whole = true;
      for (int next = 0; next < states.size(); next++) {
        if (states.size() > most) {
          return false;
        }
        int[] state = states.get(next);
        for (int thread = 0; thread < machine.threads(); thread++) {
          whole &= machine.node(state, thread).limit() == null;
        }
        for (Move move : moves(state)) {
          whole &= move.limit() == null;
          states.id(machine.after(state, move), state.length);
        }
      }
      return whole;
    }

    /** Seeded runs, which reach the later calls that a search by breadth did not. */
    void wander() {
      SplittableRandom random = new SplittableRandom(1);
      for (int run = 0; run < RANDOM_RUNS; run++) {
        int[] state = machine.initial();
        List<Move> moves = moves(state);
        for (int step = 0; step < LONGEST_RUN && !moves.isEmpty(); step++) {
          state = machine.after(state, moves.get(random.nextInt(moves.size())));
          moves = moves(state);
        }
      }
    }

    /** All the moves of a state, each of which is noted. */
    private List<Move> moves(int[] state) {
      List<Move> all = new ArrayList<>();
      for (int actor = 0; actor < machine.actors(); actor++) {
        all.addAll(List.of(machine.moves(state, actor)));
      }
      all.forEach(move -> note(state, move));
      return all;
    }

    private void note(int[] state, Move move) {
      Node node = move.from();
      heap |= node.spot() >= Node.PLACES;
      if (node.spot() == Node.NOWHERE
          || node.spot() >= Node.PLACES
          || !known.add(new Access(node.actor(), node.spot(), node.writes()))) {
        return;
      }
      Film.Shot shot = machine.film(state).describe(move);
      if (shot.variable() >= 0) {
        int thread = 1 << move.event().thread();
        // An update, or the taking of a lock, reads as well.
        boolean onlyWrites =
            shot.kind() == Film.Kind.WRITE || shot.kind() == Film.Kind.BUFFERED_WRITE;
        readers[shot.variable()] |= shot.writes() && onlyWrites ? 0 : thread;
        writers[shot.variable()] |= shot.writes() ? thread : 0;
        plain[shot.variable()] |= node.plain();
      }
    }

    List<Wire> wires() {
      List<Wire> wires = new ArrayList<>();
      for (int i = 0; i < names.size(); i++) {
        Strength strength = machine.strength(i);
        if (strength != null) {
          String word = strength.name().toLowerCase(Locale.ROOT);
          wires.add(new Wire(names.get(i), word, readers[i], writers[i]));
        } else if ((readers[i] | writers[i]) != 0) { // Only its accesses tell a field's strength.
          wires.add(new Wire(names.get(i), plain[i] ? "plain" : "atomic", readers[i], writers[i]));
        }
      }
      return wires;
    }
  }
}
