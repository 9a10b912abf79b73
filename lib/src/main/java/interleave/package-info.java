/**
 * The entry points: a scenario to run or explore, and the catalogue of the course's constructions.
 */
@NullMarked
package interleave;

import org.jspecify.annotations.NullMarked;
