/** Atomic snapshots. */
@NullMarked
package interleave.snapshots;

import org.jspecify.annotations.NullMarked;
