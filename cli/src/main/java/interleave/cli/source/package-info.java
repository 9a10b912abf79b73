/** Turns Java files, as people keep them, into classes in memory. Public only for the command. */
@NullMarked
package interleave.cli.source;

import org.jspecify.annotations.NullMarked;
