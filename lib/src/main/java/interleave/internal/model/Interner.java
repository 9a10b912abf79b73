package interleave.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers things densely from 0, giving equal things the same number. */
public final class Interner<T> {
  private final Map<T, Integer> ids = new HashMap<>();
  private final List<T> things = new ArrayList<>();

  public int id(T thing) {
    Integer known = ids.putIfAbsent(thing, things.size());
    if (known != null) {
      return known;
    }
    things.add(thing);
    return things.size() - 1;
  }

  public T get(int id) {
    return things.get(id);
  }

  public int size() {
    return things.size();
  }
}
