package interleave.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The immutable list 0, 1, ..., size - 1, which costs the same whatever its size. */
public final class IntRange extends AbstractList<Integer> implements RandomAccess {
  private final int size;

  /** The numbers below {@code size}. */
  public IntRange(int size) {
    this.size = size;
  }

  /** A copy that cannot be changed; if the values are 0, 1, 2 and so on, one of these. */
  @SuppressWarnings("unchecked") // T is Integer where the cast is made.
  public static <T> List<T> orCopyOf(List<T> values) {
    if (values instanceof IntRange) {
      return values;
    }
    int size = 0;
    for (T value : values) {
      if (!(value instanceof Integer number) || number != size++) {
        return List.copyOf(values);
      }
    }
    return (List<T>) new IntRange(size);
  }

  @Override
  public Integer get(int index) {
    return Objects.checkIndex(index, size);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int indexOf(@Nullable Object value) {
    return value instanceof Integer i && i >= 0 && i < size ? i : -1;
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return indexOf(value) >= 0;
  }
}
