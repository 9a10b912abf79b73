/** Sequential specifications and consistency conditions. */
@NullMarked
package interleave.check;

import org.jspecify.annotations.NullMarked;
