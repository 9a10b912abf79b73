package interleave.proof;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.proof.InvariantCheck.Counterexample;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Compares the checker with the definitions, on random listings and random sets of states. Each
 * line is written twice, as text and as Java, so the reference shares no code with the checker.
 */
@Tag("slow")
class InductionFuzzTest {
  private static final int LINES = 3;
  private static final State START = new State(1, 1, false, false, 0);

  private record State(int a, int b, boolean flagA, boolean flagB, int x) {
    int line(int me) {
      return me == 0 ? a : b;
    }

    boolean flag(int me) {
      return me == 0 ? flagA : flagB;
    }

    State at(int me, int line) {
      return new State(me == 0 ? line : a, me == 0 ? b : line, flagA, flagB, x);
    }

    State on(int me) {
      return at(me, line(me) == LINES ? 1 : line(me) + 1);
    }

    State flag(int me, boolean up) {
      return new State(a, b, me == 0 ? up : flagA, me == 0 ? flagB : up, x);
    }

    State x(int value) {
      return new State(a, b, flagA, flagB, value);
    }

    int changes() {
      return (int) Stream.of(a != 1, b != 1, flagA, flagB, x != 0).filter(c -> c).count();
    }
  }

  private record Line(String text, BiFunction<State, Integer, State> step) {}

  private record Goal(String text, Predicate<State> test) {}

  private static final List<Line> POOL =
      List.of(
          new Line("flag[me] = true", (s, me) -> s.flag(me, true).on(me)),
          new Line("flag[me] = false;", (s, me) -> s.flag(me, false).on(me)),
          new Line("while (flag[1 - me]) {}", (s, me) -> s.flag(1 - me) ? s : s.on(me)),
          new Line("while (x != me) ;", (s, me) -> s.x != me ? s : s.on(me)),
          new Line("x = 1 - me", (s, me) -> s.x(1 - me).on(me)),
          new Line("x = (x + 1) % 3", (s, me) -> s.x((s.x + 1) % 3).on(me)),
          new Line("if (flag[me]) x++", (s, me) -> (s.flag(me) ? s.x(s.x + 1) : s).on(me)),
          new Line("if (x > 0) goto 1; x += 2", (s, me) -> s.x > 0 ? s.at(me, 1) : s.x(2).on(me)),
          new Line(
              "if (x == 2 || !flag[me] && me == 0) { x = 0; goto 3 } else flag[me] = x < 1",
              (s, me) ->
                  s.x == 2 || (!s.flag(me) && me == 0)
                      ? s.x(0).at(me, 3)
                      : s.flag(me, s.x < 1).on(me)),
          new Line(
              "x = x >= 1 ? x - 1 : 2 * me", (s, me) -> s.x(s.x >= 1 ? s.x - 1 : 2 * me).on(me)));

  private static final List<Goal> GOALS =
      List.of(
          new Goal("count(i -> line[i] == 3) <= 1", s -> s.a != 3 || s.b != 3),
          new Goal("all(i -> !flag[i]) || x < 2", s -> (!s.flagA && !s.flagB) || s.x < 2),
          new Goal("x != 2 || line[0] != 2", s -> s.x != 2 || s.a != 2));

  private static final List<State> ALL = all();

  private static List<State> all() {
    List<State> states = new ArrayList<>();
    for (int n = 0; n < LINES * LINES * 12; n++) {
      states.add(new State(n % 3 + 1, n / 3 % 3 + 1, n / 9 % 2 == 1, n / 18 % 2 == 1, n / 36));
    }
    return states;
  }

  private record Program(List<Line> lines, Goal goal) {
    State step(State state, int me) {
      return lines.get(state.line(me) - 1).step.apply(state, me);
    }

    boolean staysIn(State state, Set<State> states) {
      return states.contains(step(state, 0)) && states.contains(step(state, 1));
    }

    /** By state, the length of a shortest run to it. */
    Map<State, Integer> from(State first) {
      Map<State, Integer> depths = new HashMap<>(Map.of(first, 0));
      Deque<State> open = new ArrayDeque<>(List.of(first));
      while (!open.isEmpty()) {
        State state = open.remove();
        for (State next : List.of(step(state, 0), step(state, 1))) {
          if (next.x <= 2 && depths.putIfAbsent(next, depths.get(state) + 1) == null) {
            open.add(next);
          }
        }
      }
      return depths;
    }

    String text() {
      return """
          threads 2
          boolean[] flag = {false, false}
          int x = 0 in 0..2
          1: %s
          2: %s
          3: %s
          goal %s
          """
          .formatted(lines.get(0).text, lines.get(1).text, lines.get(2).text, goal.text);
    }
  }

  record Membership(Set<State> states) {
    boolean holds(int[] line, boolean[] flag, int x) {
      return states.contains(new State(line[0], line[1], flag[0], flag[1], x));
    }
  }

  @Test
  void verdictsAndCounterexamplesAreThoseOfTheDefinitions() {
    Random random = new Random(1);
    Map<String, Integer> verdicts = new TreeMap<>();
    for (int round = 0; round < 3000; round++) {
      Program program =
          new Program(
              random.ints(LINES, 0, POOL.size()).mapToObj(POOL::get).toList(),
              GOALS.get(random.nextInt(GOALS.size())));
      Set<State> claim = claim(program, random);
      InvariantCheck check = Algorithm.parse(program.text()).check(new Membership(claim));
      compare(program, claim, check);
      verdicts.merge(check.verdict(), 1, Integer::sum);
    }
    assertThat(verdicts).containsOnlyKeys("broken", "false", "holds", "not-inductive", "too-weak");
    assertThat(verdicts.values()).allMatch(count -> count >= 50);
  }

  /** The reachable states, perhaps with all that follows from another, and with a few flipped. */
  private static Set<State> claim(Program program, Random random) {
    Set<State> claim = new HashSet<>(program.from(START).keySet());
    if (random.nextBoolean()) {
      claim.addAll(program.from(ALL.get(random.nextInt(ALL.size()))).keySet());
    }
    for (int flips = random.nextInt(3) * 2; flips > 0; flips--) {
      State state = ALL.get(random.nextInt(ALL.size()));
      if (!claim.remove(state)) {
        claim.add(state);
      }
    }
    return claim;
  }

  private static void compare(Program program, Set<State> claim, InvariantCheck check) {
    Map<State, Integer> depths = program.from(START);
    Set<State> declared = Set.copyOf(ALL);
    List<State> leaks = claim.stream().filter(s -> !program.staysIn(s, claim)).toList();
    List<State> gaps = claim.stream().filter(program.goal.test.negate()).toList();
    boolean broken =
        depths.keySet().stream()
            .anyMatch(s -> !program.goal.test.test(s) || !program.staysIn(s, declared));
    String verdict =
        broken
            ? "broken"
            : !claim.containsAll(depths.keySet())
                ? "false"
                : !leaks.isEmpty() ? "not-inductive" : !gaps.isEmpty() ? "too-weak" : "holds";
    assertThat(check.verdict()).as(program.text()).isEqualTo(verdict);
    assertThat(check.holds()).isEqualTo(verdict.equals("holds"));
    assertThat(List.of(check.holdsAtStart(), check.preserved(), check.impliesGoal()))
        .containsExactly(claim.contains(START), leaks.isEmpty(), gaps.isEmpty());
    assertThat(List.of(check.states(), check.claimed(), check.reachable()))
        .containsExactly(ALL.size(), claim.size(), depths.size());
    if (check.holds()) {
      assertThat(check.counterexample()).isEmpty();
      return;
    }
    Counterexample found = check.counterexample().orElseThrow();
    State state = state(found.state());
    assertThat(found.reachable()).isEqualTo(depths.containsKey(state));
    State end = found.thread().isPresent() ? program.step(state, found.thread().getAsInt()) : state;
    assertThat(found.after().map(InductionFuzzTest::state).orElse(state)).isEqualTo(end);
    if (found.reachable()) {
      State replayed = START;
      for (int thread : found.schedule()) {
        replayed = program.step(replayed, thread);
      }
      assertThat(replayed).isEqualTo(end);
    }
    switch (verdict) {
      case "broken" -> assertThat(declared.contains(end) && program.goal.test.test(end)).isFalse();
      case "false" -> {
        assertThat(claim).doesNotContain(end);
        assertThat(depths.keySet())
            .allMatch(s -> claim.contains(s) || depths.get(s) >= found.schedule().size());
      }
      case "not-inductive" -> {
        assertThat(claim).doesNotContain(end);
        assertThat(leaks).contains(state).allMatch(s -> s.changes() >= state.changes());
      }
      default -> assertThat(gaps).contains(state).allMatch(s -> s.changes() >= state.changes());
    }
  }

  private static State state(InvariantCheck.State shown) {
    return new State(
        shown.lines().get(0),
        shown.lines().get(1),
        Boolean.parseBoolean(shown.values().get("flag[0]")),
        Boolean.parseBoolean(shown.values().get("flag[1]")),
        Integer.parseInt(shown.values().get("x")));
  }
}
