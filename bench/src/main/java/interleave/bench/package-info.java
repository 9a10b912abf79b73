/** Benchmarks. Each class named {@code NameSuite} is the suite {@code ./course bench name}. */
@NullMarked
package interleave.bench;

import org.jspecify.annotations.NullMarked;
