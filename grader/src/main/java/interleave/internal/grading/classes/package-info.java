/** Reads and shows exercises in which histories are classified. */
@NullMarked
package interleave.internal.grading.classes;

import org.jspecify.annotations.NullMarked;
