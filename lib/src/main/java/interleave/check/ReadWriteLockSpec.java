package interleave.check;

import interleave.history.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A read-write lock. The state lists the holds. A thread's own are never in its way. */
final class ReadWriteLockSpec extends GateSpec<List<ReadWriteLockSpec.Hold>> {
  record Hold(int thread, boolean writes) {}

  ReadWriteLockSpec() {
    super("read-write lock", "readLock()", "readUnlock()", "writeLock()", "writeUnlock()");
  }

  private Hold hold(int thread, Op op) {
    return new Hold(thread, method(op).startsWith("write"));
  }

  @Override
  public Terms terms() {
    return new Terms(
        "read-write exclusion",
        "no-exclusion",
        "No exclusion.",
        "No writer shared the lock with another thread.");
  }

  @Override
  public List<Hold> initial() {
    return List.of();
  }

  @Override
  List<Hold> begin(List<Hold> holds, int thread, Op op) {
    List<Hold> left = new ArrayList<>(holds);
    if (leaves(op) && !left.remove(hold(thread, op))) {
      throw new IllegalArgumentException(
          "%s needs an earlier %s by the same thread."
              .formatted(op, method(op).replace("Unlock", "Lock") + "()"));
    }
    return left;
  }

  @Override
  public @Nullable Obstacle obstacle(List<Hold> holds, int thread, Op op) {
    if (leaves(op)) {
      return null;
    }
    boolean writes = hold(thread, op).writes;
    List<Hold> others =
        holds.stream().filter(hold -> hold.thread != thread && (writes || hold.writes)).toList();
    String side = others.stream().anyMatch(Hold::writes) ? "write" : "read";
    return others.isEmpty()
        ? null
        : new Obstacle(
            others.stream().map(Hold::thread).distinct().toList(),
            "while %s held the " + side + " lock");
  }

  @Override
  public List<Hold> ended(List<Hold> holds, int thread, Op op) {
    return leaves(op)
        ? holds
        : Stream.concat(holds.stream(), Stream.of(hold(thread, op)))
            .sorted(Comparator.comparingInt(Hold::thread).thenComparing(Hold::writes))
            .toList();
  }

  @Override
  public boolean enters(Op op) {
    return method(op).endsWith("Lock");
  }

  @Override
  public boolean leaves(Op op) {
    return method(op).endsWith("Unlock");
  }

  @Override
  public boolean excusesWaiting() {
    return false;
  }
}
