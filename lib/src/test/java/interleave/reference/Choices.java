package interleave.reference;

import java.util.ArrayList;
import java.util.List;

/** An odometer over every sequence of choices that a deterministic run can make. */
final class Choices {
  private final List<Integer> taken = new ArrayList<>();
  private final List<Integer> offered = new ArrayList<>();
  private int next;

  /** Repeats the last run's choice at this point, or takes the first option at a new point. */
  <T> T among(List<T> options) {
    if (next == taken.size()) {
      taken.add(0);
      offered.add(options.size());
    }
    return options.get(taken.get(next++));
  }

  /** Moves on to the next run, or says that there is none. */
  boolean advance() {
    next = 0;
    for (int last = taken.size() - 1; last >= 0; last--) {
      if (taken.get(last) + 1 < offered.get(last)) {
        taken.set(last, taken.get(last) + 1);
        return true;
      }
      taken.remove(last);
      offered.remove(last);
    }
    return false;
  }
}
