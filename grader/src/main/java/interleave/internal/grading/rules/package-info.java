/** What an answer may use, and how it is compiled and loaded. Not API. */
@NullMarked
package interleave.internal.grading.rules;

import org.jspecify.annotations.NullMarked;
