/** Runs an exercise's JUnit tests on an answer, here or in a child JVM. Not API. */
@NullMarked
package interleave.internal.grading.run;

import org.jspecify.annotations.NullMarked;
