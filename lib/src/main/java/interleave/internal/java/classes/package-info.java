/** Class files, decoded for the interpreter. Shared by all searches, and free of their state. */
@NullMarked
package interleave.internal.java.classes;

import org.jspecify.annotations.NullMarked;
