package interleave.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Maps places to pixels. Only the order of events means anything, so the gaps between them are
 * widened until everything has room.
 */
final class Scale {
  /** Two places must be at least {@code pixels} apart. */
  record Room(double from, double to, double pixels) {}

  private static final double LEAST_GAP = 12;
  private static final double COMFORTABLE_WIDTH = 620;
  private static final double MOST_STRETCH = 1.5;

  private final double[] places;
  private final double[] offsets;

  Scale(List<Room> rooms) {
    places =
        rooms.stream()
            .flatMapToDouble(r -> DoubleStream.of(r.from, r.to))
            .sorted()
            .distinct()
            .toArray();
    double[] gaps = new double[Math.max(0, places.length - 1)];
    Arrays.fill(gaps, LEAST_GAP);
    // Narrow needs first: the wider ones around them are then often met already.
    rooms.stream()
        .sorted(Comparator.comparingInt(room -> index(room.to) - index(room.from)))
        .forEachOrdered(room -> widen(gaps, index(room.from), index(room.to), room.pixels));
    double stretch =
        Math.max(1, Math.min(MOST_STRETCH, COMFORTABLE_WIDTH / Arrays.stream(gaps).sum()));
    offsets = new double[gaps.length + 1];
    for (int i = 0; i < gaps.length; i++) {
      offsets[i + 1] = offsets[i] + Math.ceil(gaps[i] * stretch);
    }
  }

  /** The offset of a place that some room begins or ends at. */
  double x(double place) {
    return offsets[index(place)];
  }

  double width() {
    return offsets[offsets.length - 1];
  }

  private int index(double place) {
    return Arrays.binarySearch(places, place);
  }

  private static void widen(double[] gaps, int from, int to, double pixels) {
    double missing = pixels - Arrays.stream(gaps, from, to).sum();
    for (int i = from; i < to && missing > 0; i++) {
      gaps[i] += missing / (to - from);
    }
  }
}
