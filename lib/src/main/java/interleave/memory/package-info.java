/** Cells, locals and thread ids: all that a construction may use. */
@NullMarked
package interleave.memory;

import org.jspecify.annotations.NullMarked;
