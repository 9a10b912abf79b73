package interleave.cli;

import interleave.check.Consistency;
import interleave.check.Judgement;
import interleave.check.Spec;
import interleave.check.Specs;
import interleave.history.Call;
import interleave.history.History;
import interleave.history.HistoryFormatException;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Names;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code course check} that say what kind of object a history is about. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SpecOptions {
  private static final List<String> NAMES =
      List.of("register", "cas-register", "queue", "stack", "counter", "set", "snapshot", "lock");
  private static final Op BLIND_READ = Op.op("unknownRead");

  @Option(
      names = "--spec",
      required = true,
      paramLabel = "NAME",
      description = "register, cas-register, queue, stack, counter, set, snapshot or lock (mutex).")
  private String name;

  @Option(
      names = "--init",
      paramLabel = "V",
      description = "The first value of a register, a counter or a snapshot's slots (default: 0).")
  private @Nullable String init;

  @Option(names = "--capacity", paramLabel = "N", description = "A queue is full with N items.")
  private @Nullable Integer capacity;

  @Option(names = "--nil-reads-unknown", description = "A read that returns nil says nothing.")
  private boolean nilReadsUnknown;

  /** Refuses options that are wrong whatever the files hold. */
  void validate(Consistency condition) {
    name = name.equalsIgnoreCase("mutex") ? "lock" : name.toLowerCase(Locale.ROOT);
    require(
        NAMES.contains(name), "There is no spec '" + name + "', only " + Names.and(NAMES) + ".");
    require(
        init == null || isRegister() || name.equals("snapshot") || name.equals("counter"),
        "--init is for registers, counters and snapshots, not for a " + name + ".");
    require(capacity == null || name.equals("queue"), "--capacity is for queues.");
    require(capacity == null || capacity > 0, "--capacity must be at least 1.");
    require(!nilReadsUnknown || isRegister(), "--nil-reads-unknown is for registers.");
    require(
        isRegister() || (condition != Consistency.SAFE && condition != Consistency.REGULAR),
        "Only a register can be safe or regular, not a " + name + ".");
    Object first = initial();
    require(
        !name.equals("counter") || first instanceof Integer || first instanceof Long,
        "A counter starts at a whole number, not at '" + init + "'.");
  }

  Judgement judge(History history, Consistency condition, Duration limit) {
    Spec<?> spec = spec(history);
    if (!nilReadsUnknown) {
      return condition.check(history, spec, limit);
    }
    if (condition != Consistency.QUIESCENT) {
      return condition.check(history.filter(call -> !isNilRead(call)), spec, limit);
    }
    // Such a read still keeps the object busy, so leaving it out would add quiescent moments.
    List<Call> calls = history.calls().stream().map(SpecOptions::blinded).toList();
    return condition.check(History.of(history.threads(), calls), withBlindRead(spec), limit);
  }

  /** What the verdict takes for granted, where the user may have meant something else. */
  Optional<String> hint(Judgement judgement) {
    List<Call> nils = judgement.culprits().stream().filter(SpecOptions::gaveNil).toList();
    if (isRegister() && init == null && !nilReadsUnknown && !nils.isEmpty()) {
      return Optional.of(
          "The register was taken to start at 0. See --init nil and --nil-reads-unknown.");
    }
    if ((name.equals("queue") || name.equals("stack"))
        && nils.stream().anyMatch(this::neverMeansEmpty)) {
      return Optional.of(
          "nil was taken for an item. If it means that there was none, write empty.");
    }
    if (name.equals("lock") && judgement.holds() && releasesForAnother(judgement.history())) {
      return Optional.of(
          "Any thread may release after acquire(), as in Jepsen. If only the holder may, write lock() and unlock().");
    }
    if (judgement.holds()) {
      return init != null
          ? Optional.empty()
          : judgement
              .otherStart()
              .map(
                  start ->
                      "This verdict takes the initial value to be 0. If it is not, give it with --init.");
    }
    return judgement
        .otherStart()
        .map(
            start ->
                "The initial value was taken to be %s. The history holds with --init %s."
                    .formatted(init == null ? 0 : init, Objects.toString(start.value(), "nil")));
  }

  /** Whether a thread gives back a lock that it has not asked for. */
  private static boolean releasesForAnother(History history) {
    Set<List<?>> asked = new HashSet<>();
    for (Call call : history.calls()) {
      List<?> hold = List.of(call.thread(), call.object());
      if (!call.op().method().matches("(?i)release|unlock")) {
        asked.add(hold);
      } else if (!asked.remove(hold) && Call.VOID.equals(call.result())) {
        return true;
      }
    }
    return false;
  }

  /** Whether an empty queue or stack answers this call with something other than nil. */
  private boolean neverMeansEmpty(Call call) {
    Spec<?> spec = name.equals("queue") ? Specs.queue() : Specs.stack();
    return firstResult(spec, call) instanceof Thrown;
  }

  private static <S> @Nullable Object firstResult(Spec<S> spec, Call call) {
    return spec.apply(spec.initial(), call.thread(), call.op()).result();
  }

  private boolean isRegister() {
    return name.endsWith("register");
  }

  private Spec<?> spec(History history) {
    return switch (name) {
      case "register" -> Specs.register(initial());
      case "cas-register" -> Specs.casRegister(initial());
      case "queue" -> capacity == null ? Specs.queue() : Specs.queue(capacity);
      case "stack" -> Specs.stack();
      case "counter" -> Specs.counter(((Number) Objects.requireNonNull(initial())).longValue());
      case "set" -> Specs.set();
      case "snapshot" -> Specs.snapshot(slots(history), initial());
      default -> Specs.lock();
    };
  }

  /** A value is written as in a typed history. */
  private @Nullable Object initial() {
    if (init == null) {
      return 0;
    }
    String advice = "--init takes one value, such as 0, nil, true or x, not '" + init + "'.";
    try {
      List<Call> calls = History.parse("A r.write(" + init + ")").calls();
      require(
          calls.size() == 1 && calls.get(0).pending() && calls.get(0).op().args().size() == 1,
          advice);
      return calls.get(0).op().arg();
    } catch (HistoryFormatException e) {
      throw new UserError(advice);
    }
  }

  /** As many as the first scan shows. It must be clear which slot belongs to which thread. */
  private static int slots(History history) {
    List<String> threads = history.threads();
    for (Call call : history.calls()) {
      if (call.result() instanceof List<?> scan) {
        require(
            scan.size() == threads.size() || threads.equals(Names.threads(threads.size())),
            "A scan has %d slots, and there are %d threads. To say whose slot is which, begin with a line such as: threads = P Q R"
                .formatted(scan.size(), threads.size()));
        return Math.max(1, scan.size());
      }
    }
    return Math.max(1, threads.size());
  }

  private static boolean gaveNil(Call call) {
    return call.op().args().isEmpty() && !call.pending() && call.result() == null;
  }

  /** Only a register's own read: an unknown method must reach the checker, which refuses it. */
  private static boolean isNilRead(Call call) {
    try {
      return gaveNil(call) && firstResult(Specs.register(null), call) == null;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static Call blinded(Call call) {
    return isNilRead(call)
        ? new Call(call.thread(), call.object(), BLIND_READ, null, call.start(), call.end())
        : call;
  }

  private static <S> Spec<S> withBlindRead(Spec<S> register) {
    return Spec.of(
        register.initial(),
        (state, op) ->
            op.equals(BLIND_READ) ? Spec.next(state, null) : register.apply(state, 0, op));
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new UserError(otherwise);
    }
  }
}
