/** Cells, locals and thread ids: all that the course's constructions use. */
@NullMarked
package interleave.memory;

import org.jspecify.annotations.NullMarked;
