/** Properties of runs. */
@NullMarked
package interleave.internal.monitor;

import org.jspecify.annotations.NullMarked;
