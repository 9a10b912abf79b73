/** What a transition system is: states, moves, variables to show and places in the source. */
@NullMarked
package interleave.internal.model;

import org.jspecify.annotations.NullMarked;
