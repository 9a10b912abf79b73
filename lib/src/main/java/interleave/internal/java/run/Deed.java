package interleave.internal.java.run;

import interleave.internal.java.heap.Obj;
import interleave.internal.model.Film;
import org.jspecify.annotations.Nullable;

/**
 * What a step did, to be put into words if anybody asks.
 *
 * @param pattern in which {@code {name}}, {@code {old}} and {@code {new}} stand for the variable
 *     and its values before and after
 */
public record Deed(
    Film.Kind kind,
    String pattern,
    @Nullable Obj object,
    int slot,
    @Nullable Object before,
    @Nullable Object after) {
  public Deed(
      String pattern,
      @Nullable Obj object,
      int slot,
      @Nullable Object before,
      @Nullable Object after) {
    this(Film.Kind.OTHER, pattern, object, slot, before, after);
  }
}
