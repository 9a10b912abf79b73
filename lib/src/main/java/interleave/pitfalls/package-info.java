/** Plausible constructions that are wrong, kept to be refuted. */
@NullMarked
package interleave.pitfalls;

import org.jspecify.annotations.NullMarked;
