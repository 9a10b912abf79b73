package interleave.check;

import interleave.history.Call;
import java.util.List;

/**
 * Why a history is a violation.
 *
 * @param ordered whether the reason rests on one call's having finished before another began
 */
record Fault(String sentence, List<Call> culprits, boolean ordered) {
  /** Calls whose results are wrong in any order. */
  static Fault inResults(String sentence, List<Call> culprits) {
    return new Fault(sentence, culprits, false);
  }

  /** Calls whose results are wrong in the order in which they happened. */
  static Fault inOrder(String sentence, List<Call> culprits) {
    return new Fault(sentence, culprits, true);
  }
}
