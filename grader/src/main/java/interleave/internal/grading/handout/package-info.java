/** What goes into a handout, and how a later one is brought into a student's folder. */
@NullMarked
package interleave.internal.grading.handout;

import org.jspecify.annotations.NullMarked;
