/** Homework: what a grader is written with, and the calls that grade from a notebook. */
@NullMarked
package interleave.grader;

import org.jspecify.annotations.NullMarked;
