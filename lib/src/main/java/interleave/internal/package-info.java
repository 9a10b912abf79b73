/** Plumbing between the library's packages. Not API: it may change in any release. */
@NullMarked
package interleave.internal;

import org.jspecify.annotations.NullMarked;
