package interleave.proof;

import interleave.check.Spec;
import interleave.history.Call;
import interleave.internal.Plain;
import interleave.internal.Spelling;
import interleave.internal.Waiting;
import interleave.proof.PointCheck.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plays calls to a specification in the order of their points. Calls that share a step take effect
 * there one after another, so each order of those is tried.
 */
final class Ordering<S> {
  private final Spec<S> spec;

  /** The legal order, or else one that gets furthest. */
  List<Point> order = List.of();

  /** How many of its calls the specification explains. */
  int explained = -1;

  /** What the specification gives to the next. */
  @Nullable Object expected;

  Ordering(Spec<S> spec, List<Point> points) {
    this.spec = spec;
    List<Point> sorted = new ArrayList<>(points);
    sorted.sort(Comparator.comparingInt(Point::step));
    play(spec.initial(), sorted, 0);
  }

  boolean legal() {
    return explained == order.size();
  }

  boolean waits() {
    return Waiting.RESULT.equals(expected);
  }

  private boolean play(S state, List<Point> points, int done) {
    if (done == points.size()) {
      keep(points, done, null);
      return true;
    }
    int step = points.get(done).step();
    for (int i = done; i < points.size() && points.get(i).step() == step; i++) {
      Collections.swap(points, done, i);
      Call call = points.get(done).call();
      Spec.Next<S> next = spec.apply(state, call.thread(), call.op());
      Object result = spec instanceof Spelling known ? known.observed(call) : call.result();
      boolean anyFits = spec instanceof Spelling known && known.withholdsResult(call);
      if (!anyFits && !Objects.equals(Plain.of(next.result()), Plain.of(result))) {
        keep(points, done, next.result());
      } else if (play(next.state(), points, done + 1)) {
        return true;
      }
      Collections.swap(points, done, i);
    }
    return false;
  }

  private void keep(List<Point> points, int done, @Nullable Object result) {
    if (done > explained) {
      order = List.copyOf(points);
      explained = done;
      expected = Plain.of(result);
    }
  }
}
