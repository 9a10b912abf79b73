/** A scenario's Java code as a transition system. */
@NullMarked
package interleave.internal.java;

import org.jspecify.annotations.NullMarked;
