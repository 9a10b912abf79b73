package interleave.live;

import interleave.internal.Host;
import interleave.internal.Names;
import java.lang.management.LockInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The evidence that some threads are getting nowhere, gathered lap by lap. A lap ends when each has
 * been seen to spin, or to be blocked. One that is merely kept from its core holds up the lap.
 *
 * <p>A parked thread looks the same after it has been woken, until it runs. So each lap wakes it,
 * which the JDK's locks and the copies' {@code park} take no notice of, and sees it park again.
 */
final class Stall {
  private static final ThreadMXBean JVM = ManagementFactory.getThreadMXBean();
  private static final Field ID =
      Host.fields(Thread.class).stream()
          .filter(field -> field.getName().equals("tid"))
          .findAny()
          .orElseThrow();
  private static final int DEPTH = 24;
  private static final int LAPS = 3;

  /** How long a thread must stand still, or burn its core, if nothing better shows it stuck. */
  private static final long UNSEEN_NANOS = 20_000_000;

  private static final int TIMED_TURNS = 2;

  /** One thread at the start of a lap. */
  private record Mark(ThreadInfo info, long turns, long cpu, boolean woken) {}

  private final List<Thread> threads;
  private final Cast cast;
  private final boolean copies;
  private final long began = System.nanoTime();
  private List<Mark> marks = List.of();
  private int laps;
  private int stillLaps;

  /** Only in {@code copies} are loops counted, and may parked threads be woken. */
  Stall(List<Thread> threads, Cast cast, boolean copies) {
    this.threads = threads;
    this.cast = cast;
    this.copies = copies;
  }

  /** Takes another look. */
  void look() {
    List<ThreadInfo> infos = infos();
    if (infos.size() < threads.size()) {
      return;
    }
    if (!marks.isEmpty()) {
      if (!IntStream.range(0, infos.size()).allMatch(i -> isStuck(i, infos.get(i)))) {
        return;
      }
      boolean still = IntStream.range(0, infos.size()).allMatch(i -> isStill(i, infos.get(i)));
      laps++;
      stillLaps = still ? stillLaps + 1 : 0;
    }
    List<Mark> next = new ArrayList<>();
    for (int i = 0; i < infos.size(); i++) {
      ThreadInfo info = infos.get(i);
      boolean wake = copies && isParked(info);
      next.add(new Mark(info, turns(i), copies ? 0 : cpu(info), wake));
      if (wake) {
        LockSupport.unpark(threads.get(i));
      }
    }
    marks = next;
  }

  /** Whether all have been seen stuck at least once. */
  boolean isSeen() {
    return laps > 0;
  }

  /** Whether all are stuck, or else in loops that only look like waits. */
  boolean isLikely() {
    return laps >= LAPS && (copies || nanos() > UNSEEN_NANOS);
  }

  /** Whether all are blocked, and none of them can ever wake another. */
  boolean isCertain() {
    return copies && stillLaps >= LAPS;
  }

  /** Whether all were blocked throughout the last lap. */
  boolean isPromising() {
    return copies && stillLaps > 0;
  }

  long nanos() {
    return System.nanoTime() - began;
  }

  private boolean isStuck(int index, ThreadInfo now) {
    Mark mark = marks.get(index);
    long turns = turns(index) - mark.turns();
    return turns >= Pace.SPINNING_TURNS
        || switch (now.getThreadState()) {
          case BLOCKED ->
              now.getLockOwnerId() != now.getThreadId()
                  && threads.stream().anyMatch(thread -> id(thread) == now.getLockOwnerId());
          case WAITING ->
              !joinsTheDead(now)
                  && !threads.get(index).isInterrupted()
                  && (!mark.woken() || now.getWaitedCount() > mark.info().getWaitedCount());
          case TIMED_WAITING -> now.getWaitedCount() - mark.info().getWaitedCount() >= TIMED_TURNS;
          default -> !copies && turns == 0 && cpu(now) - mark.cpu() > UNSEEN_NANOS;
        };
  }

  private boolean isStill(int index, ThreadInfo now) {
    Mark mark = marks.get(index);
    ThreadInfo then = mark.info();
    return (now.getThreadState() == Thread.State.BLOCKED
            || now.getThreadState() == Thread.State.WAITING)
        && now.getThreadState() == then.getThreadState()
        && turns(index) == mark.turns()
        && now.getBlockedCount() == then.getBlockedCount()
        && now.getWaitedCount() == then.getWaitedCount() + (mark.woken() ? 1 : 0)
        && String.valueOf(now.getLockName()).equals(String.valueOf(then.getLockName()))
        && Arrays.equals(now.getStackTrace(), then.getStackTrace());
  }

  /** A thread that ends wakes those that join it a moment later. */
  private boolean joinsTheDead(ThreadInfo info) {
    LockInfo lock = info.getLockInfo();
    return lock != null
        && Arrays.stream(info.getStackTrace()).anyMatch(frame -> is(frame, Thread.class, "join"))
        && threads.stream()
            .noneMatch(t -> System.identityHashCode(t) == lock.getIdentityHashCode());
  }

  private static boolean isParked(ThreadInfo info) {
    return info.getThreadState() == Thread.State.WAITING
        && Arrays.stream(info.getStackTrace()).anyMatch(f -> is(f, LockSupport.class, "park"));
  }

  private static boolean is(StackTraceElement frame, Class<?> type, String method) {
    return frame.getClassName().equals(type.getName()) && frame.getMethodName().equals(method);
  }

  private long turns(int index) {
    return cast.escort(threads.get(index)).turns;
  }

  private static long cpu(ThreadInfo info) {
    return JVM.isThreadCpuTimeSupported() ? JVM.getThreadCpuTime(info.getThreadId()) : 0;
  }

  /** All at one instant. Those that have ended are left out. */
  private List<ThreadInfo> infos() {
    long[] ids = threads.stream().mapToLong(Stall::id).toArray();
    List<ThreadInfo> infos = new ArrayList<>();
    for (ThreadInfo info : JVM.getThreadInfo(ids, DEPTH)) {
      if (info != null) {
        infos.add(info);
      }
    }
    return infos;
  }

  /** A subclass may have its own {@code getId()}. */
  private static long id(Thread thread) {
    return (Long) Objects.requireNonNull(Host.read(ID, thread));
  }

  /** Whether some of the threads each hold a monitor that the next one wants. */
  static boolean holdEachOthersMonitors(List<Thread> threads) {
    long @Nullable [] ids = JVM.findMonitorDeadlockedThreads();
    return ids != null
        && threads.stream().anyMatch(t -> Arrays.stream(ids).anyMatch(id -> id == id(t)));
  }

  /** Who waits where. */
  String story() {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < marks.size(); i++) {
      ThreadInfo info = marks.get(i).info();
      String does =
          switch (info.getThreadState()) {
            case BLOCKED -> " waits for a monitor";
            case WAITING -> " waits";
            default -> " spins";
          };
      Thread thread = threads.get(i);
      String who = thread instanceof Worker worker ? Names.thread(worker.id) : thread.getName();
      parts.add(who + does + Stories.place(info.getStackTrace()));
    }
    return "Deadlock. " + Names.and(parts) + ", and no thread is left to end the wait.";
  }
}
