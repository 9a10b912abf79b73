/** What runs inside a kernel's JVM. Public only so that the start-up script can reach it. */
@NullMarked
package interleave.cli.kernel;

import org.jspecify.annotations.NullMarked;
