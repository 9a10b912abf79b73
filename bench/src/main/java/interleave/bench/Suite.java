package interleave.bench;

import java.util.List;

/**
 * Some measurements, with their peers. {@link Bench} finds every class of this package whose name
 * ends in {@code Suite}, and makes it with its constructor of no arguments.
 */
interface Suite {
  /** Measures, and throws if anything measured gives a wrong answer. */
  void run(Report report) throws Exception;

  /** The options of the JVM that the suite gets to itself. */
  default List<String> jvmOptions() {
    return List.of();
  }
}
