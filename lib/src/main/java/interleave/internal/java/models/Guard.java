package interleave.internal.java.models;

import interleave.internal.Names;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.run.Vm;
import interleave.internal.model.Scene;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of a monitor, lock or condition. The lists hold thread ids.
 *
 * @param owner the thread that holds it exclusively, or -1
 * @param readers those that share it, once for each hold
 * @param waiters those that wait to be notified or signalled
 * @param queue those that wait to hold it, in order, where the order matters
 */
public record Guard(
    int owner, int holds, List<Integer> readers, List<Integer> waiters, List<Integer> queue) {
  static final Guard FREE = new Guard(-1, 0, List.of(), List.of(), List.of());

  /** What an object's first slot says. */
  public static Guard of(@Nullable Object slot) {
    return slot == null ? FREE : (Guard) slot;
  }

  static Guard of(Vm vm, Obj object) {
    return of(vm.heap.read(object, Klass.MONITOR));
  }

  void storeIn(Vm vm, Obj object) {
    if (!equals(of(vm, object))) {
      vm.write(object, Klass.MONITOR, equals(FREE) ? null : this);
    }
  }

  /** Whether no other thread's hold keeps this one out. */
  public boolean admits(int thread, boolean shared) {
    return owner == thread || (owner < 0 && (shared || readers.isEmpty()));
  }

  Guard held(int thread, int times) {
    return new Guard(times == 0 ? -1 : thread, times, readers, waiters, queue);
  }

  Guard read(int thread, boolean more) {
    return new Guard(
        owner,
        holds,
        sorted(more ? with(readers, thread) : without(readers, thread)),
        waiters,
        queue);
  }

  Guard waiting(List<Integer> threads) {
    return new Guard(owner, holds, readers, threads, queue);
  }

  Guard queued(int thread, boolean in) {
    return in == queue.contains(thread)
        ? this
        : new Guard(
            owner, holds, readers, waiters, in ? with(queue, thread) : without(queue, thread));
  }

  static List<Integer> with(List<Integer> threads, int thread) {
    List<Integer> more = new ArrayList<>(threads);
    more.add(thread);
    return more;
  }

  static List<Integer> without(List<Integer> threads, int thread) {
    List<Integer> fewer = new ArrayList<>(threads);
    fewer.remove((Integer) thread);
    return fewer;
  }

  static List<Integer> sorted(List<Integer> threads) {
    return threads.stream().sorted().toList();
  }

  static String names(List<Integer> threads) {
    return Names.and(threads.stream().distinct().map(Names::thread).toList());
  }

  /** Who holds it. */
  public String holders() {
    if (owner >= 0) {
      return "held by " + Names.thread(owner) + (holds > 1 ? " ×" + holds : "");
    }
    return readers.isEmpty() ? Scene.FREE : "read by " + names(readers);
  }

  /** Who waits to be woken, or "". */
  public String sleepers() {
    return waiters.isEmpty() ? "" : names(waiters) + " asleep";
  }
}
