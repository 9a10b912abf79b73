/** Mutual exclusion from registers. */
@NullMarked
package interleave.locks;

import org.jspecify.annotations.NullMarked;
