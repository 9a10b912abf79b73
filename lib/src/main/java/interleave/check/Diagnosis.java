package interleave.check;

import interleave.history.Call;
import interleave.history.Thrown;
import interleave.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says why calls that have no legal order have none. It has no say in the verdict. */
final class Diagnosis {
  private final Intervals calls;
  private final Wording words;
  private final Culprits culprits;

  Diagnosis(Intervals calls, Wording words) {
    this.calls = calls;
    this.words = words;
    culprits = new Culprits(calls.size());
  }

  /** A call whose result its method never gives. */
  static Fault impossible(Call call, Wording words) {
    String sentence = words.ended(call);
    if (call.result() instanceof Thrown) {
      sentence += ", which the specification never allows.";
    } else if (Call.VOID.equals(call.result())) {
      sentence += " no value, but it must return one.";
    } else if (call.op().args().isEmpty()) {
      sentence += ", which is outside the register's range.";
    } else {
      sentence += ", but it should return nothing.";
    }
    return Fault.inResults(sentence, List.of(call));
  }

  /** For the calls of one object, which {@link Linearizer} has found illegal. */
  Fault ofPrecedence(Spec<?> spec, Outcome outcome) {
    Optional<Fault> usual = Optional.empty();
    if (spec instanceof RegisterSpec register) {
      usual = new RegisterFaults(calls, register).notAtomic(words);
    } else if (spec instanceof SetSpec set) {
      usual = GrowingSet.of(calls, set).map(growing -> growing.fault(words));
    } else if (spec instanceof QueueSpec queue) {
      usual = QueueFaults.find(calls, queue, words);
    } else if (spec instanceof SnapshotSpec snapshot) {
      usual = SnapshotFaults.find(calls, snapshot, words);
    }
    return usual.orElseGet(() -> firstBadResponse(spec, outcome.reached()));
  }

  /** Finds the shortest prefix that is illegal, and blames the response that ends it. */
  private Fault firstBadResponse(Spec<?> spec, int reached) {
    int[] responses =
        Arrays.stream(calls.byHorizon())
            .boxed()
            .sorted(Comparator.comparing(calls::horizon).thenComparing(i -> calls.call(i).end()))
            .mapToInt(i -> i)
            .toArray();
    int good = (int) Arrays.stream(responses).filter(i -> calls.horizon(i) < reached).count();
    int bad = responses.length;
    for (long stride = 1; bad - good > 1; stride *= 2) {
      int count = good + (int) Math.min(stride, (bad - good) / 2);
      Optional<Outcome> outcome = decide(calls.prefix(responses, count), spec);
      if (outcome.isEmpty()) {
        return somewhereIn(calls.prefix(responses, bad), Arrays.copyOf(responses, bad), spec);
      } else if (outcome.get().legal()) {
        good = count;
      } else {
        bad = count;
      }
      stride = Math.min(stride, bad);
    }
    int last = responses[good];
    String instead = legalEnding(spec, calls.prefix(responses, good), last);
    Intervals prefix = calls.prefix(responses, bad);
    Culprits.Core core = narrow(prefix, Arrays.copyOf(responses, good), spec);
    Call blamed = calls.call(last);
    List<Call> named = Stream.concat(core.named().stream(), Stream.of(blamed)).toList();
    String why = ", which no order of the calls explains.";
    if (named.size() > 1 || core.others() > 0) {
      named = Culprits.withSources(named, calls.calls().subList(0, prefix.size()));
      List<Call> rest = named.stream().filter(call -> !call.equals(blamed)).toList();
      why =
          ", which cannot be reconciled with " + listed(rest, core.others(), "earlier call") + ".";
    }
    return Fault.inResults(words.ended(blamed) + why + instead, named);
  }

  /** For an illegal prefix that may not be the shortest, so that no one response is to blame. */
  private Fault somewhereIn(Intervals prefix, int[] responses, Spec<?> spec) {
    Culprits.Core core = narrow(prefix, responses, spec);
    return Fault.inResults(
        "No order can reconcile " + listed(core.named(), core.others(), "other call") + ".",
        core.named());
  }

  private Culprits.Core narrow(Intervals prefix, int[] suspects, Spec<?> spec) {
    Machine machine = new Machine(prefix, object -> spec);
    return culprits.narrow(prefix, suspects, machine, () -> new RealTimeFrontier(prefix, null));
  }

  private Optional<Outcome> decide(Intervals prefix, Spec<?> spec) {
    return culprits.attempt(budget -> Linearizer.decide(prefix, spec, budget));
  }

  /** A sentence on what call {@code last} could have done, after the legal prefix before it. */
  private String legalEnding(Spec<?> spec, Intervals before, int last) {
    Optional<Outcome> outcome = decide(before, spec).filter(Outcome::legal);
    if (outcome.isEmpty()) {
      return "";
    }
    Object state = spec.initial();
    for (int call : Arrays.stream(outcome.get().order()).takeWhile(i -> i != last).toArray()) {
      state = Machine.apply(spec, state, calls.call(call)).state();
    }
    return instead(Machine.apply(spec, state, calls.call(last)).result());
  }

  private static String instead(@Nullable Object result) {
    if (LockSpec.WAITS.equals(result)) {
      return " It should have waited.";
    }
    String ending =
        Call.VOID.equals(result)
            ? "returned normally, with no value"
            : Wording.ending(result).replaceFirst("^threw", "thrown");
    return " It could have " + ending + ".";
  }

  /** For a whole history that is not sequentially consistent. */
  Fault ofProgramOrder(Function<String, Spec<?>> specs) {
    Culprits.Core core =
        culprits.narrow(
            calls,
            calls.where(i -> !calls.pending(i)),
            new Machine(calls, specs),
            () -> new ProgramOrderFrontier(calls));
    List<Call> named = Culprits.withSources(core.named(), calls.calls());
    String sentence =
        named.size() == 1 && core.others() == 0
            ? words.ended(named.get(0)) + ", which no order that keeps each thread's own explains."
            : "No order that keeps each thread's own order can reconcile %s."
                .formatted(listed(named, core.others(), "other call"));
    List<String> objects = calls.calls().stream().map(Call::object).distinct().toList();
    if (objects.size() > 1 && objects.stream().allMatch(name -> consistentAlone(name, specs))) {
      sentence += " Yet each object on its own is sequentially consistent.";
    }
    return Fault.inResults(sentence, named);
  }

  private boolean consistentAlone(String object, Function<String, Spec<?>> specs) {
    Intervals own = calls.select(calls.where(i -> calls.call(i).object().equals(object)));
    Machine machine = new Machine(own, specs);
    return culprits
        .attempt(b -> Search.run(own, machine, new ProgramOrderFrontier(own), new BitSet(), b))
        .filter(Outcome::legal)
        .isPresent();
  }

  private String listed(List<Call> named, int others, String noun) {
    List<String> parts = new ArrayList<>(named.stream().map(words::labelled).toList());
    if (others > 0) {
      parts.add(Wording.count(others, noun));
    }
    return Names.and(parts);
  }
}
