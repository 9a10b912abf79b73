/** Timelines, steppers, tables and charts. */
@NullMarked
package interleave.view;

import org.jspecify.annotations.NullMarked;
