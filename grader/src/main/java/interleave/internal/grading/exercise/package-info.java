/** Exercises as they lie on disk, and the compiler for their sources. Not API. */
@NullMarked
package interleave.internal.grading.exercise;

import org.jspecify.annotations.NullMarked;
