/** Copies of the user's classes and objects, made fit to run round after round on real threads. */
@NullMarked
package interleave.internal.copies;

import org.jspecify.annotations.NullMarked;
