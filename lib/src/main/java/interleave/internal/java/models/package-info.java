/** Stand-ins for the JDK's native methods and concurrency classes. */
@NullMarked
package interleave.internal.java.models;

import org.jspecify.annotations.NullMarked;
