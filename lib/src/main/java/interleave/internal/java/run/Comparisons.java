package interleave.internal.java.run;

import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Origin;
import interleave.internal.java.heap.Frame;
import interleave.internal.java.heap.Strand;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The comparisons that the user's code makes in one step; see {@link Machine#comparisons}. */
public final class Comparisons {
  private final Map<Klass, Boolean> hidden = new HashMap<>();
  private final LongStream.Builder pairs = LongStream.builder();

  /** Notes the difference of two operands, or with {@code wraps} a result such as a remainder. */
  public void note(Strand strand, long value, boolean wraps) {
    for (int i = strand.frames.size() - 1; i >= 0; i--) {
      Frame frame = strand.frames.get(i);
      Klass owner = frame.routine.owner;
      if (frame.routine.isSynthetic() && !owner.isLambda()) {
        return; // A record's equals walks data of any depth.
      }
      if (owner.origin == Origin.USER) {
        long site = Integer.toUnsignedLong(31 * frame.routine.hashCode() + frame.pc) + 1;
        pairs.add(wraps ? -site : site).add(value);
        return;
      }
      if (hidden.computeIfAbsent(owner, Comparisons::hidesData)) {
        return; // So do the collections.
      }
    }
  }

  /** The JDK's utilities, but for those that may do a loop's counting for it. */
  private static boolean hidesData(Klass owner) {
    return owner.name.startsWith("java/util/")
        && Stream.of("/Objects", "/atomic/", "/stream/", "terator", "Itr")
            .noneMatch(owner.name::contains);
  }

  public long[] pairs() {
    return pairs.build().toArray();
  }
}
