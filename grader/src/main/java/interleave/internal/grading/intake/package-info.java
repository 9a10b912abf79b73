/** Reads a class's download, and finds the answers in each student's upload. Not API. */
@NullMarked
package interleave.internal.grading.intake;

import org.jspecify.annotations.NullMarked;
