/** The bytecode interpreter. */
@NullMarked
package interleave.internal.java.run;

import org.jspecify.annotations.NullMarked;
