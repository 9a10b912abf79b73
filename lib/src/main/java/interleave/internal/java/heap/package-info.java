/** The explored program's objects and threads, and their frozen form in states. */
@NullMarked
package interleave.internal.java.heap;

import org.jspecify.annotations.NullMarked;
