package interleave.check;

import interleave.check.Readings.BadRead;
import interleave.history.Call;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways in which a register goes wrong. For safe and regular there are no others. */
final class RegisterFaults {
  private final Intervals calls;
  private final RegisterSpec spec;
  private final Readings readings;
  private final int[] writes;

  RegisterFaults(Intervals calls, RegisterSpec spec) {
    this.calls = calls;
    this.spec = spec;
    readings = new Readings(calls, spec.initialValue());
    writes = calls.where(i -> !spec.observes(calls.call(i)));
    for (int write : writes) {
      readings.write(write, value(calls.call(write)));
    }
    for (int read : calls.where(i -> RegisterSpec.isRead(calls.call(i)) && !calls.pending(i))) {
      readings.read(read, calls.call(read).result());
    }
  }

  /** The first read that is not regular. */
  Optional<BadRead> irregular() {
    return readings.firstBadRead(read -> true, false);
  }

  /** The first read that is not regular, and has no overlapping write as its excuse. */
  Optional<BadRead> unsafe() {
    boolean[] overlapped = new boolean[calls.size()];
    int horizon = 0;
    int next = 0;
    for (int i = 0; i < calls.size(); i++) {
      for (; next < writes.length && writes[next] < i; next++) {
        horizon = Math.max(horizon, calls.horizon(writes[next]));
      }
      overlapped[i] = i < horizon || (next < writes.length && writes[next] < calls.horizon(i));
    }
    return readings.firstBadRead(read -> !overlapped[read], false);
  }

  /** A reason why the calls are not atomic, if one of the usual ones applies. */
  Optional<Fault> notAtomic(Wording words) {
    return readings
        .firstBadRead(read -> true, true)
        .map(bad -> describe(bad, words))
        .or(
            () ->
                DistinctRegister.of(calls, spec)
                    .flatMap(DistinctRegister::conflict)
                    .map(conflict -> describe(conflict, words)));
  }

  /** Describes a read that {@link #unsafe} found. */
  Fault describeUnsafe(BadRead bad, Wording words) {
    Fault fault = describe(bad, words);
    return new Fault(
        fault.sentence() + " No write overlaps it.", fault.culprits(), fault.ordered());
  }

  /** Describes a read that {@link #irregular} found. */
  Fault describeIrregular(BadRead bad, Wording words) {
    Fault fault = describe(bad, words);
    Call read = calls.call(bad.read());
    Call write = calls.calls(writes).stream().filter(read::overlaps).findFirst().orElse(null);
    if (write == null) {
      return fault;
    }
    return Fault.inOrder(
        "%s The %s overlaps %s, but that does not explain %s."
            .formatted(
                fault.sentence(),
                read.op().method(),
                words.call(write),
                Values.show(read.result())),
        Stream.concat(fault.culprits().stream(), Stream.of(write)).toList());
  }

  private Fault describe(BadRead bad, Wording words) {
    Call read = calls.call(bad.read());
    Call other = bad.other() == Readings.NONE ? read : calls.call(bad.other());
    String sentence =
        words.ended(read)
            + switch (bad.kind()) {
              case UNWRITTEN ->
                  ", but the register started at %s and nobody wrote %s."
                      .formatted(Values.show(spec.initialValue()), Values.show(read.result()));
              case FUTURE ->
                  " before %s, the first write of that value, had begun."
                      .formatted(words.call(other));
              case STALE ->
                  ", a stale value: %s is newer and had finished before the %s began."
                      .formatted(words.call(other), read.op().method());
              case INVERTED ->
                  " after %s had already returned %s%s"
                      .formatted(
                          words.callBefore(other, read),
                          Values.show(other.result()),
                          raced(read, other)
                              ? ". The two writes overlap, so either may come last, but the reads"
                                  + " must agree on which did."
                              : ", the newer value.");
            };
    return new Fault(sentence, List.of(read, other), bad.kind() != Readings.Kind.UNWRITTEN);
  }

  /** Whether the last write that could feed {@code read} overlaps one that could feed the other. */
  private boolean raced(Call read, Call other) {
    List<Call> all = calls.calls(writes);
    return all.stream()
        .filter(write -> feeds(write, read))
        .reduce((first, second) -> second)
        .filter(last -> all.stream().anyMatch(write -> feeds(write, other) && write.overlaps(last)))
        .isPresent();
  }

  private static boolean feeds(Call write, Call read) {
    return !read.precedes(write) && Values.same(value(write), read.result());
  }

  private Fault describe(DistinctRegister.Conflict conflict, Wording words) {
    List<Call> four = calls.calls(conflict.p1(), conflict.q1(), conflict.q2(), conflict.p2());
    return Fault.inOrder(
        "The calls disagree on which write came first. %s. But %s."
            .formatted(
                older(four.get(0), four.get(1), words), older(four.get(2), four.get(3), words)),
        four);
  }

  private static String older(Call first, Call second, Wording words) {
    return "%s finished before %s began, so %s is older than %s"
        .formatted(
            words.labelled(first),
            words.labelled(second),
            Values.show(value(first)),
            Values.show(value(second)));
  }

  /** The value that a call reads or writes. */
  private static @Nullable Object value(Call call) {
    List<@Nullable Object> args = call.op().args();
    return args.isEmpty() ? call.result() : args.get(args.size() - 1);
  }
}
