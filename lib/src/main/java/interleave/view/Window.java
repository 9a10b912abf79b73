package interleave.view;

import interleave.history.Call;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** The stretches of a history that are drawn. Between them lie cuts. */
final class Window {
  /** The places between two bounds, which are never places of events and may be infinite. */
  record Stretch(double from, double to) {}

  static final Window WHOLE =
      new Window(List.of(new Stretch(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)));

  /** A cut takes about the room of this many events, so fewer are not worth leaving out. */
  private static final int SMALLEST_CUT = 4;

  private static final double MARGIN = 0.25;

  private final Stretch[] kept;

  private Window(List<Stretch> kept) {
    this.kept = kept.toArray(Stretch[]::new);
  }

  /** The places of the calls' invocations and responses, rising. */
  static long[] events(List<Call> calls) {
    LongStream.Builder places = LongStream.builder();
    for (Call call : calls) {
      places.add(call.start());
      if (!call.pending()) {
        places.add(call.end());
      }
    }
    long[] events = places.build().toArray();
    Arrays.sort(events);
    return events;
  }

  /** Keeps {@code radius} events on either side of each anchor. Both arrays are rising. */
  static Window around(long[] anchors, int radius, long[] events) {
    List<Stretch> kept = new ArrayList<>();
    int previous = 0;
    for (long anchor : anchors) {
      int found = Arrays.binarySearch(events, anchor);
      int index = found >= 0 ? found : Math.min(-found - 1, events.length - 1);
      int first = index - radius;
      int last = index + radius;
      double from = first < SMALLEST_CUT ? Double.NEGATIVE_INFINITY : events[first] - MARGIN;
      double to =
          last >= events.length - SMALLEST_CUT ? Double.POSITIVE_INFINITY : events[last] + MARGIN;
      if (!kept.isEmpty() && first - previous <= SMALLEST_CUT) {
        from = kept.remove(kept.size() - 1).from;
      }
      kept.add(new Stretch(from, to));
      previous = last;
    }
    return new Window(kept);
  }

  /** Whether any of the interval is drawn. */
  boolean touches(long from, long to) {
    for (Stretch stretch : kept) {
      if ((double) from < stretch.to && stretch.from < (double) to) {
        return true;
      }
    }
    return false;
  }

  boolean holds(double place) {
    return Arrays.stream(kept).anyMatch(stretch -> stretch.from < place && place < stretch.to);
  }

  /** The first drawn place from this one on. */
  double ceiling(double place) {
    for (Stretch stretch : kept) {
      if (place < stretch.to) {
        return Math.max(place, stretch.from);
      }
    }
    return place;
  }

  /** The last drawn place up to this one. */
  double floor(double place) {
    for (int i = kept.length - 1; i >= 0; i--) {
      if (kept[i].from < place) {
        return Math.min(place, kept[i].to);
      }
    }
    return place;
  }

  /** What is left out, in order. */
  List<Stretch> cuts() {
    List<Stretch> cuts = new ArrayList<>();
    double from = Double.NEGATIVE_INFINITY;
    for (Stretch stretch : kept) {
      if (from < stretch.from) {
        cuts.add(new Stretch(from, stretch.from));
      }
      from = stretch.to;
    }
    if (from < Double.POSITIVE_INFINITY) {
      cuts.add(new Stretch(from, Double.POSITIVE_INFINITY));
    }
    return cuts;
  }
}
