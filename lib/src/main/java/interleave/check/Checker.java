package interleave.check;

import interleave.check.Admission.Subject;
import interleave.history.Call;
import interleave.history.History;
import interleave.internal.Gate;
import interleave.internal.Passage;
import interleave.internal.Plain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Judges one history: splits it where the condition composes, and picks the algorithm. */
final class Checker {
  private final Consistency condition;
  private final History history;
  private final Map<String, Subject> subjects;
  private final Function<Judgement, Prefix> prefixSearch;
  private final StartSearch startSearch;

  private Checker(
      Consistency condition,
      History history,
      Function<String, @Nullable Spec<?>> specs,
      Duration limit) {
    this.condition = condition;
    this.history = history;
    subjects = Admission.admit(condition, history, specs);
    prefixSearch =
        whole -> PrefixSearch.find(whole, (cut, time) -> judge(condition, cut, specs, time), limit);
    startSearch = new StartSearch(specs, limit);
  }

  static Judgement judge(
      Consistency condition,
      History history,
      Function<String, @Nullable Spec<?>> specs,
      Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("A time limit cannot be negative, as " + limit + " is.");
    }
    try (Budget budget = new Budget(limit)) {
      return new Checker(condition, history, specs, limit).judge(budget);
    } catch (Budget.Spent spent) {
      return Judgement.undecided(condition, history, String.valueOf(spent.getMessage()));
    }
  }

  private Judgement judge(Budget budget) {
    for (Subject subject : subjects.values()) {
      Call call = subject.impossible;
      if (call != null) {
        return violated(() -> Diagnosis.impossible(call, words()));
      }
    }
    return switch (condition) {
      case SAFE, REGULAR -> judgeReads();
      case ATOMIC, LINEARIZABLE -> judgeObjects(false, budget);
      case QUIESCENT -> ifLinearizable(budget).orElseGet(() -> judgeObjects(true, budget));
      case SEQUENTIAL -> ifLinearizable(budget).orElseGet(() -> judgeProgramOrder(budget));
    };
  }

  private Judgement judgeReads() {
    boolean safe = condition == Consistency.SAFE;
    for (Subject subject : subjects.values()) {
      RegisterFaults faults =
          new RegisterFaults(Intervals.of(subject.calls), (RegisterSpec) subject.spec);
      Readings.BadRead bad = (safe ? faults.unsafe() : faults.irregular()).orElse(null);
      if (bad != null) {
        return violated(
            () ->
                safe
                    ? faults.describeUnsafe(bad, words())
                    : faults.describeIrregular(bad, words()));
      }
    }
    return met(List.of());
  }

  /** Linearizability implies the two weaker conditions, and is far cheaper to search for. */
  private Optional<Judgement> ifLinearizable(Budget budget) {
    try (Budget half = new Budget(budget.left().dividedBy(2))) {
      return Optional.of(judgeObjects(false, half)).filter(Judgement::holds);
    } catch (Budget.Spent spent) {
      return Optional.empty();
    }
  }

  /** Quiescent consistency is linearizability of calls stretched to the next quiescent moment. */
  private Judgement judgeObjects(boolean stretched, Budget budget) {
    List<List<Call>> orders = new ArrayList<>();
    Budget.Spent undecided = null;
    for (Subject subject : subjects.values()) {
      if (!stretched && subject.spec instanceof Gate<?> gate) {
        Passage<?> passage = new Passage<>(gate, subject.calls);
        if (!passage.legal()) {
          return violated(() -> Fault.inOrder(passage.fault(words()::thread), passage.culprits()));
        }
        orders.add(passage.order());
        continue;
      }
      Intervals whole = Intervals.of(subject.calls);
      for (Intervals part : parts(stretched ? whole.untilQuiescent() : whole, subject.spec)) {
        try {
          Outcome outcome = Linearizer.decide(part, subject.spec, budget);
          if (!outcome.legal()) {
            return violated(() -> new Diagnosis(part, words()).ofPrecedence(subject.spec, outcome));
          }
          orders.add(part.calls(outcome.order()));
        } catch (Budget.Spent spent) {
          undecided = spent; // Another part may still be a violation.
        }
      }
    }
    if (undecided != null) {
      throw undecided;
    }
    return met(merge(orders));
  }

  /** Each element of a set is an object of its own, unless some call looks at all of them. */
  private static List<Intervals> parts(Intervals calls, Spec<?> spec) {
    if (!(spec instanceof SetSpec)
        || calls.calls().stream().anyMatch(c -> c.op().args().isEmpty())) {
      return List.of(calls);
    }
    Map<@Nullable Object, List<Integer>> byElement = new LinkedHashMap<>();
    for (int i = 0; i < calls.size(); i++) {
      Object element = Plain.of(calls.call(i).op().arg());
      byElement.computeIfAbsent(element, e -> new ArrayList<>()).add(i);
    }
    return byElement.values().stream()
        .map(own -> calls.select(own.stream().mapToInt(i -> i).toArray()))
        .toList();
  }

  /** Interleaves the objects' orders, by the earliest moment at which each call can take effect. */
  private static List<Call> merge(List<List<Call>> orders) {
    if (orders.size() == 1) {
      return orders.get(0);
    }
    record Timed(long moment, Call call) {}
    List<Timed> all = new ArrayList<>();
    for (List<Call> order : orders) {
      long moment = Long.MIN_VALUE;
      for (Call call : order) {
        moment = Math.max(moment, call.start());
        all.add(new Timed(moment, call));
      }
    }
    return all.stream().sorted(Comparator.comparingLong(Timed::moment)).map(Timed::call).toList();
  }

  /** Sequential consistency does not compose, so all objects are searched together. */
  private Judgement judgeProgramOrder(Budget budget) {
    Intervals calls = Intervals.of(history.calls());
    Function<String, Spec<?>> specs = object -> Objects.requireNonNull(subjects.get(object)).spec;
    Frontier frontier = new ProgramOrderFrontier(calls);
    Outcome outcome = Search.run(calls, new Machine(calls, specs), frontier, new BitSet(), budget);
    return outcome.legal()
        ? met(calls.calls(outcome.order()))
        : violated(() -> new Diagnosis(calls, words()).ofProgramOrder(specs));
  }

  private Judgement met(List<Call> witness) {
    return Judgement.met(condition, history, witness, startSearch);
  }

  private Judgement violated(Supplier<Fault> fault) {
    return Judgement.violated(condition, history, fault, prefixSearch, startSearch);
  }

  private Wording words() {
    return new Wording(history);
  }
}
