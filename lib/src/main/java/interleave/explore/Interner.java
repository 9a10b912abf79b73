package interleave.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers things densely from 0, giving equal things the same number. */
final class Interner<T> {
  private final Map<T, Integer> ids = new HashMap<>();
  private final List<T> things = new ArrayList<>();

  int id(T thing) {
    Integer known = ids.putIfAbsent(thing, things.size());
    if (known != null) {
      return known;
    }
    things.add(thing);
    return things.size() - 1;
  }

  T get(int id) {
    return things.get(id);
  }

  int size() {
    return things.size();
  }
}
