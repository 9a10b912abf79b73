/** Java code that the interpreter runs on the explored program's behalf. */
@NullMarked
package interleave.internal.java.guest;

import org.jspecify.annotations.NullMarked;
