package interleave.internal.monitor;

import interleave.check.Spec;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Plan;
import interleave.internal.Spelling;
import interleave.internal.Waiting;
import interleave.internal.model.Event;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a specification can answer to a script's calls, in the first states that they lead to. */
public final class Answers {
  private static final int MOST_STATES = 300;

  private final Set<List<?>> thrown = new HashSet<>();
  private final Spec<?> spec;
  private boolean specified = true;
  private boolean waits;

  /** Whether there are further states, in which a container may be full or empty. */
  private boolean partial;

  public Answers(Plan plan) {
    spec = plan.spec();
    try {
      collect(spec, plan.threads());
    } catch (RuntimeException unspecified) {
      specified = false;
    }
  }

  private <S> void collect(Spec<S> own, List<List<Op>> threads) {
    List<S> states = new ArrayList<>(Collections.singleton(own.initial()));
    List<Set<Op>> distinct = threads.stream().<Set<Op>>map(LinkedHashSet::new).toList();
    Set<S> seen = new HashSet<>(states);
    for (int i = 0; i < Math.min(MOST_STATES, states.size()); i++) {
      for (int thread = 0; thread < threads.size(); thread++) {
        for (Op op : distinct.get(thread)) {
          Spec.Next<S> next = own.apply(states.get(i), thread, op);
          waits |= Waiting.RESULT.equals(next.result());
          if (next.result() == null || next.result() instanceof Thrown) {
            thrown.add(Arrays.asList(op.method(), next.result()));
          }
          if (seen.add(next.state())) {
            states.add(next.state());
          }
        }
      }
    }
    partial = states.size() > MOST_STATES;
  }

  /** Whether some call may have to wait. */
  public boolean waits() {
    return waits;
  }

  /**
   * Whether an exception shows that the object has stopped working. With no specification to ask,
   * any does in a script that {@code repeats}, since the object may have been made for one round.
   */
  public boolean rulesOut(Event event, boolean repeats) {
    if (!specified) {
      return (event.crash() != null && event.crash().fault())
          || (repeats
              && !Thrown.EMPTY.equals(event.result())
              && !Thrown.FULL.equals(event.result()));
    }
    Object result = spec instanceof Spelling known ? known.observed(event.call()) : event.result();
    boolean further = partial && (Thrown.FULL.equals(result) || Thrown.EMPTY.equals(result));
    return !further && !thrown.contains(Arrays.asList(event.op().method(), result));
  }
}
