package interleave.live;

import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Plan;
import interleave.internal.copies.Copies;
import interleave.memory.MisuseException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One round of a whole program. It ends as a JVM does, or at the first exception to escape. */
final class Program implements Plan.Subject {
  /** What {@code main} returned; or what some thread threw, and the story of that. */
  record Ending(@Nullable Object result, @Nullable String story) {}

  private final Copies copies;
  private final Cast cast;
  private final LiveMemory memory;
  private final AtomicReference<@Nullable Ending> ending = new AtomicReference<>();
  private volatile @Nullable Object returned = Call.VOID;
  private volatile @Nullable MisuseException misuse;

  Program(Copies copies, Cast cast, LiveMemory memory) {
    this.copies = copies;
    this.cast = cast;
    this.memory = memory;
  }

  /** Null if the program never ended. */
  @Nullable Ending ending() {
    return ending.get();
  }

  @Override
  public Object instance() {
    return this;
  }

  /** The worker only starts {@code main}, on a new thread, and waits. */
  @Override
  public Object perform(Op op) {
    cast.begin(() -> returned = copies.fresh(memory).perform(op), this::crash).start();
    // A thread may start another and end while the list is being made, so it is made twice.
    for (int quiet = 0; quiet < 2 && !memory.waits().isOver(); ) {
      List<Thread> busy = cast.alive().stream().filter(each -> !cast.isDaemon(each)).toList();
      quiet = busy.isEmpty() ? quiet + 1 : 0;
      busy.forEach(Program::joinBriefly);
    }
    end(new Ending(returned, null));
    for (List<Thread> left = cast.alive(); !left.isEmpty(); left = cast.alive()) {
      cast.dismiss();
      left.forEach(Program::joinBriefly);
    }
    if (misuse != null) {
      throw misuse;
    }
    return Call.VOID;
  }

  private void crash(Thread thread, Throwable thrown) {
    if (thrown instanceof MisuseException rule && !memory.waits().isOver()) {
      misuse = rule;
    }
    end(new Ending(Thrown.of(thrown), thread.getName() + " threw " + Stories.of(thrown)));
    cast.dismiss();
  }

  private void end(Ending how) {
    synchronized (memory.waits()) {
      if (!memory.waits().isOver()) {
        ending.set(how);
        memory.waits().end(null);
      }
    }
  }

  private static void joinBriefly(Thread thread) {
    try {
      thread.join(1);
    } catch (InterruptedException e) {
      throw Unwind.cancelled();
    }
  }
}
