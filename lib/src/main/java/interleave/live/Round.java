package interleave.live;

import interleave.history.Call;
import interleave.internal.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One instance of the object under test, and the record of the calls made on it. */
final class Round {
  final LiveMemory memory;
  final Plan.Subject subject;
  final AtomicLong clock = new AtomicLong();

  private final List<Runnable> introductions;
  private final @Nullable Log[] logs;

  Round(LiveMemory memory, Plan.Subject subject, List<Runnable> introductions) {
    this.memory = memory;
    this.subject = subject;
    this.introductions = introductions;
    logs = new Log[memory.threads()];
  }

  /** Lets the workers ask for their ids in the order of the script. All of them must call it. */
  void enter(Worker me, Barrier barrier) {
    me.memory = memory;
    for (int id = 0; !introductions.isEmpty() && id < logs.length; id++) {
      if (id == me.id) {
        introductions.forEach(Runnable::run);
      }
      barrier.await(me);
    }
  }

  /** A log for this worker's calls. */
  Log log(Worker me, Plan plan) {
    Log log = new Log(plan, this);
    logs[me.id] = log;
    return log;
  }

  /** The worker makes no more calls, and is made fit for another round. */
  void leave(Worker me) {
    me.memory = null;
    me.setCall(null);
    Waits waits = memory.waits();
    waits.finished(me.id);
    if (waits.isOver()) {
      synchronized (waits) { // The watchdog holds it while it stops those that have not left.
        me.pace.resume();
      }
    }
    me.forgetSignals();
  }

  /** Each thread's calls. */
  List<List<Log.Entry>> entries() {
    List<List<Log.Entry>> threads = new ArrayList<>(logs.length);
    for (Log log : logs) {
      threads.add(log == null ? List.of() : log.entries());
    }
    return threads;
  }

  /** All calls, thread by thread. */
  List<Call> calls() {
    List<Call> calls = new ArrayList<>();
    for (List<Log.Entry> thread : entries()) {
      for (Log.Entry entry : thread) {
        calls.add(entry.call());
      }
    }
    if (subject instanceof Program program && program.ending() != null) {
      Call main = calls.get(0);
      return List.of(new Call(0, main.object(), main.op(), program.ending().result(), 0, 1));
    }
    return calls;
  }

  /** The story of the deadlock, or of a program's exception, if there was one. */
  @Nullable String trouble() {
    Program.Ending ending = subject instanceof Program program ? program.ending() : null;
    return ending != null ? ending.story() : memory.waits().deadlock();
  }
}
