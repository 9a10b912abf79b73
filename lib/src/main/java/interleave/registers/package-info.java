/** Stronger registers from weaker ones. */
@NullMarked
package interleave.registers;

import org.jspecify.annotations.NullMarked;
