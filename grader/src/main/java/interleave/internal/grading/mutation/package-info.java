/** Tests a grader on mutants: copies of a solution with one small change each. Not API. */
@NullMarked
package interleave.internal.grading.mutation;

import org.jspecify.annotations.NullMarked;
