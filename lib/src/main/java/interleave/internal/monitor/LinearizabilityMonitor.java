package interleave.internal.monitor;

import interleave.check.Consistency;
import interleave.check.Spec;
import interleave.history.Op;
import interleave.internal.Plain;
import interleave.internal.Spelling;
import interleave.internal.Waiting;
import interleave.internal.model.Event;
import interleave.memory.MisuseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps every way in which the calls so far may have been linearized. A call that starts adds the
 * ways in which it has taken effect; a call that returns leaves those that predicted its result.
 */
public final class LinearizabilityMonitor<S>
    extends ConsistencyMonitor<Set<LinearizabilityMonitor.Way>> {
  /** A thread that is between calls. */
  private static final Object IDLE = "idle";

  /** A pending call that has taken effect, and the result that it must therefore give. */
  private record Owes(@Nullable Object result) {}

  /** The object's state and, per thread, IDLE, an Op that is yet to take effect, or an Owes. */
  public record Way(@Nullable Object state, List<Object> calls) {
    Way with(@Nullable Object newState, int thread, Object call) {
      List<Object> changed = new ArrayList<>(calls);
      changed.set(thread, call);
      return new Way(newState, changed);
    }

    // A set's hash is the sum of its members', and sums of linear hashes collide.
    @Override
    public int hashCode() {
      int hash = (Objects.hashCode(state) * 0x9E3779B1 + calls.hashCode()) * 0x85EBCA6B;
      return hash ^ (hash >>> 15);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Way that
          && Objects.equals(that.state, state)
          && that.calls.equals(calls);
    }
  }

  private final Spec<S> spec;
  private final int threads;

  public LinearizabilityMonitor(Consistency condition, Spec<S> spec, int threads) {
    super(condition, spec);
    this.spec = spec;
    this.threads = threads;
  }

  @Override
  public Set<Way> initial() {
    return Set.of(new Way(spec.initial(), Collections.nCopies(threads, IDLE)));
  }

  @Override
  public @Nullable Set<Way> next(Set<Way> before, Event event) {
    Set<Way> ways = event.starts() ? start(before, event) : before;
    if (!event.returns()) {
      return ways;
    }
    Object result = spec instanceof Spelling known ? known.observed(event.call()) : event.result();
    boolean anyFits = spec instanceof Spelling known && known.withholdsResult(event.call());
    Set<Way> left = new HashSet<>();
    for (Way way : ways) {
      if (way.calls.get(event.thread()) instanceof Owes owes
          && (anyFits || Objects.equals(owes.result, result))) {
        left.add(way.with(way.state, event.thread(), IDLE));
      }
    }
    return left.isEmpty() ? null : left;
  }

  @Override
  public boolean mayWait(Set<Way> ways) {
    return ways.stream()
        .anyMatch(
            way -> IntStream.range(0, threads).allMatch(thread -> idleOrWaiting(way, thread)));
  }

  private boolean idleOrWaiting(Way way, int thread) {
    Object call = way.calls.get(thread);
    return call instanceof Op op ? takeEffect(way, thread, op) == null : call.equals(IDLE);
  }

  private Set<Way> start(Set<Way> before, Event event) {
    Set<Way> ways = new HashSet<>();
    before.forEach(way -> ways.add(way.with(way.state, event.thread(), event.op())));
    Deque<Way> open = new ArrayDeque<>(ways);
    while (!open.isEmpty()) {
      Way way = open.pop();
      for (int thread = 0; thread < threads; thread++) {
        if (way.calls.get(thread) instanceof Op op) {
          Way further = takeEffect(way, thread, op);
          if (further != null && ways.add(further)) {
            open.push(further);
          }
        }
      }
    }
    return ways;
  }

  /** Null if the call has to wait. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Every state came from this specification.
  private @Nullable Way takeEffect(Way way, int thread, Op op) {
    int hash = Objects.hashCode(way.state);
    Spec.Next<S> next = spec.apply((S) way.state, thread, op);
    if (Objects.hashCode(way.state) != hash) {
      throw new MisuseException(
          "The specification changes its state in place on " + op + ". Return a changed copy.");
    }
    return Waiting.RESULT.equals(next.result())
        ? null
        : way.with(next.state(), thread, new Owes(Plain.of(next.result())));
  }
}
