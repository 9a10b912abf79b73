package interleave.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that one cell or local has been given, or that calls have returned, numbered. */
final class Values {
  private final Interner<Object> keys = new Interner<>();
  private final List<@Nullable Object> objects = new ArrayList<>();
  private final BitSet mutable = new BitSet();

  int id(@Nullable Object value, Shape shape) {
    int id = keys.id(shape.key(value));
    if (id == objects.size()) {
      objects.add(value);
      mutable.set(id, shape.mutable());
    }
    return id;
  }

  /** The first object that had this number. It stands for all that look the same. */
  @Nullable Object get(int id) {
    return objects.get(id);
  }

  Object key(int id) {
    return keys.get(id);
  }

  boolean mutable(int id) {
    return mutable.get(id);
  }
}
