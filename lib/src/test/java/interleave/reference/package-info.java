/**
 * A plain explorer that shares no code with the real one, and random programs to compare them on.
 */
@NullMarked
package interleave.reference;

import org.jspecify.annotations.NullMarked;
