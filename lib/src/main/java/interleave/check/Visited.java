package interleave.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The positions that a search has been in: finished calls taken, pending calls used, and state. */
final class Visited {
  private final Map<Position, Uses> seen = new HashMap<>();

  private static final class Position {
    final long[] taken;
    final Object state;
    final int hash;

    Position(long[] taken, Object state) {
      this.taken = taken;
      this.state = state;
      long mixed = Objects.hashCode(state);
      for (long word : taken) {
        mixed = Long.rotateLeft(mixed * 0x9E3779B97F4A7C15L, 29) + word;
      }
      hash = Long.hashCode(mixed * 0x9E3779B97F4A7C15L);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Position that
          && Arrays.equals(taken, that.taken)
          && Objects.equals(state, that.state);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** A list of the sets of pending calls with which a position was reached. */
  private static final class Uses {
    final long[] used;
    @Nullable Uses next;

    Uses(long[] used) {
      this.used = used;
    }
  }

  /**
   * Records a visit, unless it is pointless: the search has been here before, having used only
   * pending calls that are used now too. Whatever can be done now could be done then.
   */
  boolean add(long[] taken, Object state, long[] used, Budget budget) {
    Uses fresh = new Uses(used);
    Uses first = seen.putIfAbsent(new Position(taken, state), fresh);
    if (first == null) {
      return true;
    }
    for (Uses earlier = first; earlier != null; earlier = earlier.next) {
      budget.spend(1);
      if (subset(earlier.used, used)) {
        return false;
      }
      while (earlier.next != null
          && subset(used, earlier.next.used)
          && !subset(earlier.next.used, used)) {
        earlier.next = earlier.next.next;
      }
    }
    fresh.next = first.next;
    first.next = fresh;
    return true;
  }

  private static boolean subset(long[] small, long[] large) {
    for (int i = 0; i < small.length; i++) {
      if ((small[i] & ~large[i]) != 0) {
        return false;
      }
    }
    return true;
  }
}
