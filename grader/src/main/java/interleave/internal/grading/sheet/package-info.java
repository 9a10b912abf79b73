/** The gradebooks that learning platforms export, and take back with marks. Not API. */
@NullMarked
package interleave.internal.grading.sheet;

import org.jspecify.annotations.NullMarked;
