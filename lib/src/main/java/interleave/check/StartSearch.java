package interleave.check;

import interleave.history.Call;
import interleave.history.History;
import interleave.internal.Plain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for an initial value that turns a verdict round, by judging the history again with it. */
final class StartSearch {
  private static final int MOST_TRIES = 16;
  private static final Duration LONGEST = Duration.ofSeconds(5);

  private final Function<String, @Nullable Spec<?>> specs;
  private final Duration limit;

  StartSearch(Function<String, @Nullable Spec<?>> specs, Duration limit) {
    this.specs = specs;
    this.limit = limit.compareTo(LONGEST) < 0 ? limit : LONGEST;
  }

  Optional<OtherStart> find(Judgement verdict) {
    Map<HasStart, List<String>> users = new LinkedHashMap<>();
    for (String object : verdict.history().objects()) {
      if (specs.apply(object) instanceof HasStart spec) {
        users.computeIfAbsent(spec, s -> new ArrayList<>()).add(object);
      }
    }
    try (Budget budget = new Budget(limit)) {
      for (Map.Entry<HasStart, List<String>> use : users.entrySet()) {
        HasStart spec = use.getKey();
        for (Object value : candidates(verdict, spec)) {
          if (turns(verdict, spec, value, budget.left())) {
            return Optional.of(
                new OtherStart(List.copyOf(use.getValue()), value, spec.javaCall(literal(value))));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** For a violation, what its culprits and the first calls saw. Else any two other values. */
  private List<@Nullable Object> candidates(Judgement verdict, HasStart spec) {
    List<Call> calls = verdict.history().calls();
    List<@Nullable Object> values = new ArrayList<>();
    if (verdict.holds()) {
      boolean seen = calls.stream().anyMatch(call -> sawStart(spec, call));
      values.addAll(seen ? Arrays.asList(null, 0, 1) : List.of());
    } else {
      Stream.concat(verdict.culprits().stream(), calls.stream().limit(MOST_TRIES))
          .filter(call -> !call.pending() && spec.equals(specs.apply(call.object())))
          .forEach(
              call ->
                  spec.startsSuggestedBy(call, verdict.history().byObject(call.object()).calls())
                      .forEachOrdered(value -> values.add(Plain.of(value))));
    }
    values.removeIf(value -> !isSimple(value) || Values.same(value, spec.initialValue()));
    return values.stream().distinct().limit(MOST_TRIES).toList();
  }

  /** Spares a second search where no result could have come from the initial value. */
  private static boolean sawStart(HasStart spec, Call call) {
    return !call.pending()
        && spec.startsSuggestedBy(call, List.of())
            .anyMatch(v -> spec instanceof CounterSpec || Values.same(v, spec.initialValue()));
  }

  private boolean turns(Judgement verdict, HasStart spec, @Nullable Object value, Duration left) {
    if (left.isNegative()) {
      return false;
    }
    Spec<?> other;
    try {
      other = spec.startingAt(value);
    } catch (IllegalArgumentException e) {
      return false; // The object cannot hold this value.
    }
    History history = verdict.history();
    Judgement again =
        Checker.judge(
            verdict.condition(),
            history,
            object -> spec.equals(specs.apply(object)) ? other : specs.apply(object),
            left);
    return again.decided() && again.holds() != verdict.holds();
  }

  /** Whether the value is as easy to type in Java as after {@code --init}. */
  private static boolean isSimple(@Nullable Object value) {
    return value == null
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Boolean
        || (value instanceof String word && word.matches("\\p{L}[\\p{L}\\d_]*"));
  }

  private static String literal(@Nullable Object value) {
    if (value instanceof String word) {
      return '"' + word + '"';
    }
    return value instanceof Long ? value + "L" : String.valueOf(value);
  }
}
