/** Submissions, handouts and autograders. Not API. */
@NullMarked
package interleave.internal.grading.classroom;

import org.jspecify.annotations.NullMarked;
