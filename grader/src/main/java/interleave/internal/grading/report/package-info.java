/** Results as text, HTML, CSV and XML. Not API. */
@NullMarked
package interleave.internal.grading.report;

import org.jspecify.annotations.NullMarked;
