/** Experiments on real threads. */
@NullMarked
package interleave.live;

import org.jspecify.annotations.NullMarked;
