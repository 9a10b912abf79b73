/** Runs a scenario through every schedule. */
@NullMarked
package interleave.explore;

import org.jspecify.annotations.NullMarked;
