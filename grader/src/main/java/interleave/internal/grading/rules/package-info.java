/** What an answer may use, checked before it is loaded and while it runs. Not API. */
@NullMarked
package interleave.internal.grading.rules;

import org.jspecify.annotations.NullMarked;
