package interleave.live;

import interleave.internal.model.Words;
import java.util.Collections;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** How often each value of some count was seen, one value a call. Immutable. */
public final class Distribution {
  private final SortedMap<Long, Integer> histogram = new TreeMap<>();

  Distribution(LongStream values) {
    values.forEach(value -> histogram.merge(value, 1, Integer::sum));
  }

  /** The number of calls with each value, smallest value first. */
  public SortedMap<Long, Integer> histogram() {
    return Collections.unmodifiableSortedMap(histogram);
  }

  /** The number of calls. */
  public int count() {
    return histogram.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** The mean, or 0 if there were no calls. */
  public double mean() {
    double sum =
        histogram.entrySet().stream().mapToDouble(e -> (double) e.getKey() * e.getValue()).sum();
    return histogram.isEmpty() ? 0 : sum / count();
  }

  /** The smallest value, or 0 if there were no calls. */
  public long min() {
    return histogram.isEmpty() ? 0 : histogram.firstKey();
  }

  /** The largest value, or 0 if there were no calls. */
  public long max() {
    return histogram.isEmpty() ? 0 : histogram.lastKey();
  }

  @Override
  public String toString() {
    return histogram.isEmpty()
        ? "no calls"
        : String.format(
            Locale.ROOT,
            "mean %.2f, from %,d to %,d, over %s",
            mean(),
            min(),
            max(),
            Words.count(count(), "call"));
  }
}
