/** Breadth-first search, cycles and the store of states. */
@NullMarked
package interleave.internal.search;

import org.jspecify.annotations.NullMarked;
