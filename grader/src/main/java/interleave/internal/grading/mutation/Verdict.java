package interleave.internal.grading.mutation;

import java.time.Duration;

/**
 * What became of a mutant.
 *
 * @param why a sentence on its fate, or ""
 * @param time how long the exercise's grader took for it
 */
record Verdict(Mutant mutant, Fate fate, String why, Duration time) {

  enum Fate {
    /** A test's assertion failed. */
    REFUTED,
    /** It lost points, but only to a limit, a rule or an exception outside a search. */
    STOPPED,
    /** It keeps full marks and passes the larger search. */
    SHOWN_RIGHT,
    /** It keeps full marks, and mutants.txt says why. */
    LISTED,
    /** It keeps full marks, and the larger search refutes it. */
    HOLE,
    /** It keeps full marks, and nothing says whether it should. */
    OPEN,
    /** The time was up. */
    NOT_TRIED
  }

  boolean lostPoints() {
    return fate == Fate.REFUTED || fate == Fate.STOPPED;
  }

  boolean unaccounted() {
    return fate == Fate.HOLE || fate == Fate.OPEN;
  }
}
