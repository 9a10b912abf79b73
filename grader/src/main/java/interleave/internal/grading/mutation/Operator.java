package interleave.internal.grading.mutation;

import java.util.Locale;

/**
 * The kinds of change that make a mutant. They are made in the methods that a grader can call and
 * in what those call, but not in constructors, initial values or {@code throw} statements. Shared
 * memory is cells, locks, snapshots, fields that are not final, arrays in fields and {@code
 * java.util.concurrent}.
 */
enum Operator {
  /**
   * Negates a condition, a boolean result or a boolean constant, or exchanges {@code &&} and {@code
   * ||}.
   */
  FLIP_CONDITION,
  /**
   * Keeps one operand of {@code &&} or {@code ||}, makes the guard of {@code if} or {@code ?:} true
   * or false, runs a loop or {@code memory.await} at most once, or removes a loop.
   */
  DROP_CONDITION,
  /**
   * Moves a statement that touches shared memory after the next access, exchanges two reads in a
   * declaration or around an operator, or reverses a counting loop.
   */
  SWAP_ACCESSES,
  /** Removes a write, an assignment or a call. */
  DROP_ACCESS,
  /**
   * Exchanges {@code <} and {@code <=}, or {@code >} and {@code >=}, or moves an {@code int}
   * literal or a loop's start or end by one.
   */
  SHIFT_BOUND,
  /**
   * Compares values in place of a field named like a stamp, version, label or tag, also in {@code
   * equals} and {@code Stamped.max}.
   */
  VALUE_FOR_STAMP,
  /** Compares numbers read from cells as boxes, with {@code ==}, which fails from 128 up. */
  COMPARE_BOXES,
  /**
   * Makes an operation do nothing at {@link Sizes sizes} of 10 and above. In the main solution it
   * also does so at each of the eight largest sizes in use other than 1, at 3 and 7 if a larger
   * size is in use, and, except for threads, at 200 and above.
   */
  RETURN_EARLY,
  /** Takes {@code x + 1}, or a field's {@code ++}, modulo 5 and modulo 64. */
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
