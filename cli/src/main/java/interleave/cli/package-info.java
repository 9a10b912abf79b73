/** The course command. Its flags are API; its classes are not. */
@NullMarked
package interleave.cli;

import org.jspecify.annotations.NullMarked;
