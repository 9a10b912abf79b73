/**
 * A student's own work: where the answers are, which of them counts, and how far it has got. Not
 * API.
 */
@NullMarked
package interleave.internal.grading.own;

import org.jspecify.annotations.NullMarked;
