package interleave.live;

import interleave.history.Call;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Counts, for each {@code lock()}, the calls that began after its doorway and yet entered first.
 */
final class Overtaking {
  /** When one thread's calls of {@code lock()} began and returned. Both rise. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Times(long[] starts, long[] ends) {
    int between(long doorway, long entry) {
      return Math.max(0, before(ends, entry) - before(starts, doorway));
    }
  }

  private Overtaking() {}

  static Distribution in(List<List<Log.Entry>> threads) {
    List<Times> all =
        threads.stream().map(t -> new Times(times(t, Call::start), times(t, Call::end))).toList();
    return new Distribution(
        threads.stream()
            .flatMap(List::stream)
            .filter(entry -> entered(entry.call()) && entry.doorway() != Worker.NO_DOORWAY)
            .mapToLong(
                entry ->
                    all.stream()
                        .mapToLong(times -> times.between(entry.doorway(), entry.call().end()))
                        .sum()));
  }

  private static long[] times(List<Log.Entry> entries, ToLongFunction<Call> time) {
    return entries.stream()
        .map(Log.Entry::call)
        .filter(Overtaking::entered)
        .mapToLong(time)
        .toArray();
  }

  private static boolean entered(Call call) {
    return call.op().method().equals("lock") && !call.pending();
  }

  private static int before(long[] times, long time) {
    int index = Arrays.binarySearch(times, time);
    return index >= 0 ? index : -index - 1;
  }
}
