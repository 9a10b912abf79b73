/** Bounded first-in-first-out queues. */
@NullMarked
package interleave.queues;

import org.jspecify.annotations.NullMarked;
