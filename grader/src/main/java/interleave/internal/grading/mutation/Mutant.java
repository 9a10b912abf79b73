package interleave.internal.grading.mutation;

import interleave.internal.grading.exercise.SourceFile;

/**
 * A solution with one change.
 *
 * @param line where the change is in the solution
 * @param name the file, the method and the change, such as {@code Lock.java lock: a < b => a <= b}
 */
record Mutant(Operator operator, int line, String name, SourceFile source) {
  static final String ARROW = " => ";

  /** What is compared of a name, so that reformatting a solution keeps its mutants. */
  static String key(String name) {
    return name.replaceAll("[\\s\\h]+", "");
  }

  String key() {
    return key(name);
  }
}
