/** Calls, histories, the recorder and the file formats. */
@NullMarked
package interleave.history;

import org.jspecify.annotations.NullMarked;
