package interleave.live;

import interleave.history.Call;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * How the reads of a single-writer register went. Where values repeat, a read gets the benefit of
 * the doubt: the counts are of reads that no choice of write explains.
 *
 * @param reads the reads that returned
 * @param overlapping those that overlapped a write
 * @param garbage those that gave neither the value before them nor that of an overlapping write
 * @param newThenOld those that gave an older value than a read that had already returned
 */
public record Anomalies(int reads, int overlapping, int garbage, int newThenOld) {
  /** The share of reads, from 0 to 1, that a regular register would not allow. */
  public double garbageRate() {
    return reads == 0 ? 0 : (double) garbage / reads;
  }

  /** The share of reads, from 0 to 1, that a regular register allows but an atomic one does not. */
  public double newThenOldRate() {
    return reads == 0 ? 0 : (double) newThenOld / reads;
  }

  /** Counts in calls sorted by start. Version 0 is the initial value, and i that of write i. */
  static Anomalies in(List<Call> calls, @Nullable Object initial) {
    record Seen(long end, int version) {}
    List<Call> writes = calls.stream().filter(call -> !call.op().args().isEmpty()).toList();
    PriorityQueue<Seen> inProgress = new PriorityQueue<>(Comparator.comparingLong(Seen::end));
    int reads = 0;
    int overlapping = 0;
    int garbage = 0;
    int newThenOld = 0;
    int oldest = 0; // The last write to return before this read began.
    int floor = 0; // The newest version that a finished read must have seen.
    for (Call read : calls) {
      if (!read.op().args().isEmpty() || read.pending()) {
        continue;
      }
      while (oldest < writes.size() && writes.get(oldest).precedes(read)) {
        oldest++;
      }
      int newest = oldest;
      while (newest < writes.size() && !read.precedes(writes.get(newest))) {
        newest++;
      }
      while (!inProgress.isEmpty() && inProgress.element().end() < read.start()) {
        floor = Math.max(floor, inProgress.remove().version());
      }
      reads++;
      overlapping += newest > oldest ? 1 : 0;
      // The oldest version that fits leaves later reads the most choice.
      int version = find(read, writes, initial, Math.max(oldest, floor), newest);
      if (version >= 0) {
        inProgress.add(new Seen(read.end(), version));
      } else if (find(read, writes, initial, oldest, newest) >= 0) {
        newThenOld++;
      } else {
        garbage++;
      }
    }
    return new Anomalies(reads, overlapping, garbage, newThenOld);
  }

  private static int find(
      Call read, List<Call> writes, @Nullable Object initial, int from, int to) {
    for (int version = from; version <= to; version++) {
      Object value = version == 0 ? initial : writes.get(version - 1).op().arg();
      if (Objects.equals(value, read.result())) {
        return version;
      }
    }
    return -1;
  }
}
