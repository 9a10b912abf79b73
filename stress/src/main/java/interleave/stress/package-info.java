/** jcstress tests of the library's constructions and of the Java memory model. Not an API. */
@NullMarked
package interleave.stress;

import org.jspecify.annotations.NullMarked;
