package interleave.internal.java.run;

import interleave.internal.java.heap.Obj;
import org.jspecify.annotations.Nullable;

/**
 * What a step did, to be put into words if anybody asks.
 *
 * @param pattern in which {@code {name}}, {@code {old}} and {@code {new}} stand for the variable
 *     and its values before and after
 */
public record Deed(
    String pattern,
    @Nullable Obj object,
    int slot,
    @Nullable Object before,
    @Nullable Object after) {}
