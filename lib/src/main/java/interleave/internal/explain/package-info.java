/** Turns searches into verdicts, traces, sentences and puzzles. */
@NullMarked
package interleave.internal.explain;

import org.jspecify.annotations.NullMarked;
