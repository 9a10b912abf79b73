package interleave.check;

import interleave.internal.Plain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The writes and reads of one location, which is a register or a slot of a snapshot. It finds reads
 * that no write can have fed, in O(n log n), even where values repeat.
 */
final class Readings {
  static final int NONE = -1;

  private final Intervals calls;
  private final @Nullable Object initial;
  private final @Nullable Object[] values;
  private final boolean[] writes;
  private final boolean[] reads;
  private final Map<@Nullable Object, Sources> sources = new HashMap<>();

  enum Kind {
    /** No call writes the value. */
    UNWRITTEN,
    /** The other call is the first to write the value, and the read precedes it. */
    FUTURE,
    /** The other call wrote a newer value and precedes the read. */
    STALE,
    /** The other call read a newer value and precedes the read. */
    INVERTED
  }

  record BadRead(Kind kind, int read, int other) {}

  /** The writes of one value, and the furthest horizon among the first so many of them. */
  private static final class Sources {
    final List<Integer> calls = new ArrayList<>(1);
    final List<Integer> horizons = new ArrayList<>(1);
  }

  /** Of the calls offered, the one that shows the newest value, and the best with another value. */
  private final class Newest {
    private int best = NONE;
    private int runnerUp = NONE;

    void offer(int call) {
      if (best == NONE || moment(call) > moment(best)) {
        runnerUp = best == NONE || Objects.equals(values[call], values[best]) ? runnerUp : best;
        best = call;
      } else if (!Objects.equals(values[call], values[best])
          && (runnerUp == NONE || moment(call) > moment(runnerUp))) {
        runnerUp = call;
      }
    }

    /** A call that shows another value than this one at or after {@code horizon}, or NONE. */
    int replacing(@Nullable Object value, int horizon) {
      int call = best != NONE && Objects.equals(values[best], value) ? runnerUp : best;
      return call != NONE && moment(call) >= horizon ? call : NONE;
    }

    private int moment(int call) {
      return writes[call] ? call : Math.max(call, firstWritten(values[call]));
    }
  }

  Readings(Intervals calls, @Nullable Object initial) {
    this.calls = calls;
    this.initial = initial;
    values = new Object[calls.size()];
    writes = new boolean[calls.size()];
    reads = new boolean[calls.size()];
  }

  /** Notes a write, finished or pending. Writes must be given in order of invocation. */
  void write(int call, @Nullable Object value) {
    writes[call] = true;
    values[call] = Plain.of(value);
    Sources own = sources.computeIfAbsent(values[call], v -> new Sources());
    int before = own.calls.isEmpty() ? 0 : own.horizons.get(own.calls.size() - 1);
    own.calls.add(call);
    own.horizons.add(Math.max(before, calls.horizon(call)));
  }

  /** Notes a finished read. */
  void read(int call, @Nullable Object value) {
    reads[call] = true;
    values[call] = Plain.of(value);
  }

  /** The first write of a plain value; NONE if it is the initial one or never written. */
  int firstWritten(@Nullable Object value) {
    Sources own = sources.get(value);
    return own == null || Objects.equals(value, initial) ? NONE : own.calls.get(0);
  }

  /** The horizon by which every write that could feed this read had ended; 0 if there is none. */
  int fedUntil(int read) {
    Sources own = sources.get(values[read]);
    if (own == null) {
      return 0;
    }
    int at = Collections.binarySearch(own.calls, calls.horizon(read));
    int begun = at >= 0 ? at : -at - 1;
    return begun == 0 ? 0 : own.horizons.get(begun - 1);
  }

  /**
   * The first of the {@code judged} reads that is not regular or, if {@code inversions} count, that
   * returns an older value than a read before it.
   */
  Optional<BadRead> firstBadRead(IntPredicate judged, boolean inversions) {
    int[] responses = Arrays.stream(calls.byHorizon()).filter(i -> writes[i] || reads[i]).toArray();
    Newest written = new Newest();
    Newest seen = new Newest();
    int ended = 0;
    for (int read : calls.where(i -> reads[i] && judged.test(i))) {
      for (; calls.horizon(responses[ended]) <= read; ended++) {
        if (writes[responses[ended]]) {
          written.offer(responses[ended]);
        } else if (inversions) {
          seen.offer(responses[ended]);
        }
      }
      Object value = values[read];
      int horizon = fedUntil(read);
      if (horizon == 0 && !Objects.equals(value, initial)) {
        int first = firstWritten(value);
        return Optional.of(new BadRead(first == NONE ? Kind.UNWRITTEN : Kind.FUTURE, read, first));
      }
      int write = written.replacing(value, horizon);
      if (write != NONE) {
        return Optional.of(new BadRead(Kind.STALE, read, write));
      }
      int earlier = seen.replacing(value, horizon);
      if (earlier != NONE) {
        return Optional.of(new BadRead(Kind.INVERTED, read, earlier));
      }
    }
    return Optional.empty();
  }
}
