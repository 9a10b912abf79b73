package interleave.explore;

import interleave.internal.Names;
import interleave.internal.explain.Futures;
import interleave.internal.explain.Turn;
import interleave.internal.model.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Every state of a consensus protocol on one script, with the values that can still be decided from
 * it. It draws itself as a graph.
 */
public final class Valence {
  private final Futures futures;

  Valence(Futures futures) {
    this.futures = futures;
  }

  /** The memory, where each thread stands, and what has been decided. */
  public final class State {
    private final int index;

    private State(int index) {
      this.index = index;
    }

    /** The values that some thread has decided, or does in some schedule from here. */
    public Set<Object> decisions() {
      return Collections.unmodifiableSet(new LinkedHashSet<>(futures.decisions(index)));
    }

    /** Whether there are two such values, or more. */
    public boolean bivalent() {
      return futures.points().get(index).bivalent();
    }

    /** Whether it is bivalent, and every next step leads to a state with just one such value. */
    public boolean critical() {
      return futures.critical(index);
    }

    /** A shortest schedule that leads here. */
    public Schedule schedule() {
      return scheduleOf(futures.pathTo(index), -1);
    }

    /** Each step that can be taken, in words, with the valence of the state after it. */
    public List<String> nextSteps() {
      return futures.nextSteps(index);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof State state && state.index == index && state.owner().equals(owner());
    }

    private Valence owner() {
      return Valence.this;
    }

    @Override
    public int hashCode() {
      return index;
    }

    @Override
    public String toString() {
      return String.join("\n", futures.describe(index));
    }
  }

  /** How many states there are. */
  public int states() {
    return futures.points().size();
  }

  /** How many of them are bivalent. */
  public int bivalent() {
    return (int) futures.points().stream().filter(Futures.Point::bivalent).count();
  }

  /** The state before the first step. */
  public State initial() {
    return new State(0);
  }

  /** The state after a schedule such as {@code A B}. */
  public State after(String schedule) {
    int at = 0;
    int step = 0;
    for (Turn turn : Schedule.parse(schedule).turns) {
      step++;
      turn.requireAmong(futures.threads(), step);
      List<Futures.Edge> own =
          futures.points().get(at).edges.stream()
              .filter(edge -> edge.turn().thread() == turn.thread())
              .toList();
      Optional<Futures.Edge> taken =
          own.stream().filter(edge -> edge.turn().equals(turn)).findFirst();
      if (taken.isEmpty()) {
        String why =
            own.isEmpty()
                ? Names.thread(turn.thread()) + " has finished by then"
                : "there it can only be "
                    + String.join(
                        " or ", own.stream().map(edge -> edge.turn().toString()).toList());
        throw turn.refused(step, why);
      }
      at = taken.get().target();
    }
    return new State(at);
  }

  /** The critical states, nearest first. */
  public List<State> critical() {
    return where(futures::critical);
  }

  /**
   * A schedule that repeats for ever and meets only bivalent states, if there is one. It need not
   * be fair.
   */
  public Optional<Schedule> bivalentForever() {
    BitSet endless = endless();
    if (endless.isEmpty()) {
      return Optional.empty();
    }
    int first = endless.nextSetBit(0);
    // The threads take turns where they can, so a place is a state and whose turn it is.
    List<List<Integer>> places = new ArrayList<>();
    List<Futures.Edge> run = new ArrayList<>(futures.pathTo(first));
    int lead = run.size();
    List<Integer> place = List.of(first, 0);
    while (!places.contains(place)) {
      places.add(place);
      int turn = place.get(1);
      Futures.Edge edge =
          futures.points().get(place.get(0)).edges.stream()
              .filter(each -> !each.fleeting() && endless.get(each.target()))
              .min(
                  Comparator.comparing(
                      each -> Math.floorMod(each.turn().thread() - turn, futures.threads())))
              .orElseThrow();
      run.add(edge);
      place = List.of(edge.target(), (edge.turn().thread() + 1) % futures.threads());
    }
    return Optional.of(scheduleOf(run, lead + places.indexOf(place)));
  }

  /** The bivalent states from which a step leads to another of them, without end. */
  private BitSet endless() {
    BitSet endless = new BitSet();
    IntStream.range(0, states())
        .filter(at -> futures.points().get(at).bivalent())
        .forEach(endless::set);
    for (int before = -1; before != endless.cardinality(); ) {
      before = endless.cardinality();
      for (int at = states() - 1; at >= 0; at--) {
        if (futures.points().get(at).edges.stream()
            .noneMatch(edge -> !edge.fleeting() && endless.get(edge.target()))) {
          endless.clear(at);
        }
      }
    }
    return endless;
  }

  private List<State> where(IntPredicate test) {
    return IntStream.range(0, states()).filter(test).mapToObj(State::new).toList();
  }

  private Schedule scheduleOf(List<Futures.Edge> run, int cycleStart) {
    return new Schedule(run.stream().map(Futures.Edge::turn).toList(), cycleStart, futures.rare());
  }

  /** The counts, and what the graph shows to be wrong with the protocol. */
  public String sentence() {
    String fault =
        where(at -> !futures.points().get(at).fault.isEmpty()).stream()
            .findFirst()
            .map(
                state ->
                    " This is not consensus: after %s %s."
                        .formatted(state.schedule(), futures.points().get(state.index).fault))
            .orElse("");
    return "%s, of which %,d %s bivalent and %,d critical.%s%s"
        .formatted(
            Words.count(states(), "state"),
            bivalent(),
            bivalent() == 1 ? "is" : "are",
            critical().size(),
            fault,
            bivalentForever().map(" It can stay bivalent for ever: %s."::formatted).orElse(""));
  }

  /**
   * For the views.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc allows it on a method.
  public Futures futures() {
    return futures;
  }

  @Override
  public String toString() {
    return futures.title() + "\n" + sentence();
  }
}
