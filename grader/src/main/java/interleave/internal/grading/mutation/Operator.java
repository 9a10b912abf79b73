package interleave.internal.grading.mutation;

import java.util.Locale;

/** The kinds of change that make a mutant. */
enum Operator {
  FLIP_CONDITION,
  DROP_CONDITION,
  SWAP_ACCESSES,
  DROP_ACCESS,
  SHIFT_BOUND,
  VALUE_FOR_STAMP,
  COMPARE_BOXES,
  RETURN_EARLY,
  WRAP_COUNTER;

  /** Such a mutant is right in small scenarios, so no search that it passes shows it right. */
  boolean wrongOnlyWhenLarge() {
    return this == COMPARE_BOXES || this == RETURN_EARLY || this == WRAP_COUNTER;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
