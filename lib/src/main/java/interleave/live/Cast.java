package interleave.live;

import interleave.internal.ThreadIds;
import interleave.internal.copies.Escort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The thread group of a run, which knows the threads that the user's code makes in a round. */
final class Cast extends ThreadGroup implements Escort.Register {
  private static final class Extra {
    final Thread thread;
    final Pace pace;
    volatile boolean daemon;

    /**
     * Given only when the program asks, since the watchdog may bring up an earlier round's thread.
     */
    long id = -1;

    Extra(Thread thread, Pace pace, boolean daemon) {
      this.thread = thread;
      this.pace = pace;
      this.daemon = daemon;
    }
  }

  private final double jitter;
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final List<Extra> extras = new CopyOnWriteArrayList<>();

  /** They are kept from round to round, since each takes a while to learn that cores are busy. */
  private final List<Backoff> backoffs = new ArrayList<>();

  private volatile @Nullable BiConsumer<Thread, Throwable> onCrash;
  private int made;

  @SuppressWarnings("removal") // Or JDK 17 keeps the group for ever.
  Cast(double jitter) {
    super("interleave");
    this.jitter = jitter;
    setDaemon(true);
  }

  /** Begins a round of a program, and gives its first thread, not yet started. */
  synchronized Thread begin(Runnable task, BiConsumer<Thread, Throwable> crashes) {
    extras.clear();
    made = 0;
    onCrash = crashes;
    Thread main = new Thread(this, task, "main");
    main.setDaemon(true);
    Extra first = new Extra(main, newPace(), false);
    first.id = ThreadIds.MAIN;
    extras.add(first);
    return main;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    BiConsumer<Thread, Throwable> crashes = onCrash;
    if (thrown instanceof Unwind) {
      return;
    } else if (crashes == null) {
      super.uncaughtException(thread, thrown);
    } else {
      crashes.accept(thread, thrown);
    }
  }

  /** Those that are running, other than the crew's workers and the common pool's. */
  List<Thread> alive() {
    Thread[] all = new Thread[2 * activeCount() + 8];
    Stream<Thread> found = Arrays.stream(all, 0, enumerate(all));
    return Stream.concat(found, extras.stream().map(extra -> extra.thread))
        .filter(thread -> !(thread instanceof Worker worker && equals(worker.cast)))
        .filter(thread -> thread.isAlive() && !(thread instanceof ForkJoinWorkerThread))
        .distinct()
        .toList();
  }

  /** Takes them out of the user's code. */
  void dismiss() {
    List<Thread> alive = alive();
    alive.forEach(thread -> escort(thread).abandon());
    alive.forEach(Thread::interrupt);
  }

  @Override
  public Pace escort(Thread thread) {
    return thread instanceof Worker worker ? worker.pace : extra(thread).pace;
  }

  @Override
  public synchronized long id(Thread thread) {
    Extra extra = extra(thread);
    if (extra.id < 0) {
      extra.id = made++;
    }
    return extra.id;
  }

  @Override
  public boolean isDaemon(Thread thread) {
    return !(thread instanceof Worker) && extra(thread).daemon;
  }

  @Override
  public void setDaemon(Thread thread, boolean daemon) {
    extra(thread).daemon = daemon;
  }

  private Extra extra(Thread thread) {
    Extra known = find(thread);
    return known != null ? known : add(thread);
  }

  @SuppressWarnings("ReferenceEquality") // A subclass of Thread may have its own equals.
  private @Nullable Extra find(Thread thread) {
    for (Extra extra : extras) {
      if (extra.thread == thread) {
        return extra;
      }
    }
    return null;
  }

  /** One that is already running was made by the JDK, which says itself whether it is a daemon. */
  private synchronized Extra add(Thread thread) {
    Extra extra = find(thread);
    if (extra == null) {
      boolean daemon =
          thread.getState() == Thread.State.NEW
              ? isDaemon(Thread.currentThread())
              : thread.isDaemon();
      extra = new Extra(thread, newPace(), daemon);
      extras.add(extra);
    }
    return extra;
  }

  /** There is no telling how many threads are to come, so each expects to share its core. */
  private Pace newPace() {
    if (backoffs.size() == extras.size()) {
      backoffs.add(new Backoff(cores + 1, cores));
    }
    Pace pace = new Pace(backoffs.get(extras.size()), jitter);
    pace.setCalling(true);
    return pace;
  }
}
