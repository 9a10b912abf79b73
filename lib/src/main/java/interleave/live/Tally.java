package interleave.live;

import interleave.history.Call;
import interleave.history.History;
import interleave.internal.Names;
import interleave.internal.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Counts rounds by outcome. Most rounds repeat an earlier history, which is judged only once. */
final class Tally {
  private static final int REMEMBERED_CALLS = 400_000;
  private static final int LISTED_OUTCOMES = 1_000;

  /** The rounds with the same results and verdict. */
  private static final class Group {
    final String results;
    final String verdict;
    int rounds;

    Group(String results, String verdict) {
      this.results = results;
      this.verdict = verdict;
    }
  }

  private record Key(List<Call> calls, boolean troubled) {}

  private record Known(Group group, int overlaps) {}

  private final Plan plan;
  private final Judge judge;
  private final Map<Key, Known> known = new HashMap<>();
  private final Map<List<String>, Group> groups = new HashMap<>();
  private int rounds;
  private int overlapping;
  private OptionalInt firstFailure = OptionalInt.empty();
  private Judge.@Nullable Ruling worst;
  private int worstOverlaps;

  Tally(Plan plan, Judge judge) {
    this.plan = plan;
    this.judge = judge;
  }

  /** Adds a round, given as its calls thread by thread and {@link Round#trouble}. */
  void add(List<Call> calls, @Nullable String trouble) {
    Key key = new Key(calls, trouble != null);
    Known round = known.get(key);
    if (round == null) {
      round = judge(calls, trouble);
      if ((long) known.size() * calls.size() < REMEMBERED_CALLS) {
        known.put(key, round);
      }
    }
    rounds++;
    round.group().rounds++;
    overlapping += round.overlaps() > 0 ? 1 : 0;
    if (firstFailure.isEmpty() && judge.isFailure(round.group().verdict)) {
      firstFailure = OptionalInt.of(rounds);
    }
  }

  private Known judge(List<Call> calls, @Nullable String trouble) {
    History history = History.of(Names.threads(plan.threads().size()), calls);
    Judge.Ruling ruling = judge.rule(history, trouble);
    int overlaps = overlaps(history);
    int worse = worst == null ? 1 : judge.rank(ruling.verdict()) - judge.rank(worst.verdict());
    // Among good rounds the busiest makes the best picture; among bad ones, the plainest.
    boolean clearer =
        judge.isFailure(ruling.verdict()) ? overlaps < worstOverlaps : overlaps > worstOverlaps;
    if (worse > 0 || (worse == 0 && clearer)) {
      worst = ruling;
      worstOverlaps = overlaps;
    }
    List<String> key = List.of(results(calls), ruling.verdict());
    if (groups.size() >= LISTED_OUTCOMES && !groups.containsKey(key)) {
      key = List.of("(other results)", ruling.verdict());
    }
    return new Known(groups.computeIfAbsent(key, k -> new Group(k.get(0), k.get(1))), overlaps);
  }

  /** How many calls began while an earlier one was in progress. */
  private static int overlaps(History history) {
    int count = 0;
    long busyUntil = -1;
    for (Call call : history.calls()) {
      count += call.start() < busyUntil ? 1 : 0;
      busyUntil = Math.max(busyUntil, call.end());
    }
    return count;
  }

  /** "A: 0 1 | B: 1", or for a lock the order of entry, "A B A". */
  private String results(List<Call> calls) {
    if (plan.kind() == Plan.Kind.LOCK) {
      StringJoiner order = new StringJoiner(" ").setEmptyValue("nobody entered");
      calls.stream()
          .filter(call -> call.op().method().equals("lock") && !call.pending())
          .sorted(Comparator.comparingLong(Call::end))
          .forEach(call -> order.add(Names.thread(call.thread())));
      return order.toString();
    }
    StringBuilder text = new StringBuilder();
    int thread = -1;
    for (Call call : calls) {
      if (!Call.VOID.equals(call.result())) {
        if (call.thread() != thread) {
          text.append(thread < 0 ? "" : " | ").append(Names.thread(call.thread())).append(':');
          thread = call.thread();
        }
        text.append(' ').append(call.pending() ? "waits" : Objects.toString(call.result(), "nil"));
      }
    }
    return text.isEmpty() ? "void" : text.toString();
  }

  /** Best verdict first, and within a verdict the commonest. */
  List<Rounds.Outcome> outcomes() {
    List<Rounds.Outcome> outcomes = new ArrayList<>();
    groups.values().forEach(g -> outcomes.add(new Rounds.Outcome(g.results, g.verdict, g.rounds)));
    outcomes.sort(
        Comparator.comparingInt((Rounds.Outcome outcome) -> judge.rank(outcome.verdict()))
            .thenComparingInt(outcome -> -outcome.rounds())
            .thenComparing(Rounds.Outcome::results));
    return List.copyOf(outcomes);
  }

  Judge judge() {
    return judge;
  }

  int rounds() {
    return rounds;
  }

  int overlapping() {
    return overlapping;
  }

  OptionalInt firstFailure() {
    return firstFailure;
  }

  Judge.Ruling worst() {
    return Objects.requireNonNull(worst, "Every run plays at least one round.");
  }
}
