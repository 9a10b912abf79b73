package interleave.internal.java.models;

import interleave.internal.Names;
import interleave.internal.ThreadIds;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Refusal;
import interleave.internal.java.classes.Routine;
import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Cut;
import interleave.internal.java.heap.Heap;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.heap.Strand;
import interleave.internal.java.heap.Unknown;
import interleave.internal.java.run.Model;
import interleave.internal.java.run.Raise;
import interleave.internal.java.run.Vm;
import interleave.internal.model.Film;
import interleave.internal.model.Move;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** {@code Thread} and {@code LockSupport}. */
public final class Threading implements Model {
  static final Threading MODEL = new Threading();

  private static final Klass THREAD = Klass.of(Thread.class);
  private static final int TASK = THREAD.field("task").slot;
  private static final int NAME = THREAD.field("name").slot;
  private static final int ID = THREAD.field("id").slot;
  private static final int INTERRUPTED = THREAD.field("interrupted").slot;
  private static final int PERMIT = THREAD.field("permit").slot;
  private static final int DAEMON = THREAD.field("daemon").slot;

  /** Null before the start, then the thread's place in pictures, and at last that plus ENDED. */
  private static final int STATUS = THREAD.field("status").slot;

  private static final int ENDED = 100;
  private static final int IDS_PER_THREAD = 1000;
  private static final int MOST_THREADS = 26;
  private static final int MOST_UNDER_TSO = 15;

  private Threading() {}

  public static int mostThreads(boolean tso) {
    return tso ? MOST_UNDER_TSO : MOST_THREADS;
  }

  /** The Thread of one that runs from the start: a script's, or a program's first. */
  public static Obj running(Vm vm, int id) {
    Obj thread = vm.make(THREAD);
    boolean main = !vm.program.scripted() || id == Strand.BUILDER;
    vm.heap.write(thread, NAME, vm.string(main ? "main" : ThreadIds.name(id)));
    vm.heap.write(thread, ID, main ? ThreadIds.MAIN : (long) id);
    vm.heap.write(thread, STATUS, id);
    return thread;
  }

  /** What pictures call a thread that has been started. */
  public static @Nullable String letter(Heap heap, Obj thread) {
    return heap.read(thread, STATUS) instanceof Integer status
        ? Names.thread(status % ENDED)
        : null;
  }

  static @Nullable Object task(Vm vm, Obj thread) {
    return vm.heap.read(thread, TASK);
  }

  /** Code that parses a thread's name expects to have named it by its id. */
  static boolean isOwnName(Vm vm, @Nullable Object text) {
    return vm.program.scripted() && ThreadIds.name(vm.strand.id).equals(text);
  }

  /** Takes the step with which a program's thread ends. False if it must wait for its turn. */
  public static boolean end(Vm vm) {
    Obj self = vm.object(vm.strand.self);
    vm.heap.demand(self, STATUS);
    if (!vm.insist(Access.UPDATE, self, STATUS)) {
      return false;
    }
    vm.write(self, STATUS, vm.strand.id + ENDED);
    vm.did("comes to its end");
    return true;
  }

  /** Clears the thread's interrupt, and says whether it had one. */
  static boolean takeInterrupt(Vm vm) {
    Obj self = vm.object(vm.strand.self);
    boolean interrupted = vm.integer(vm.heap.read(self, INTERRUPTED)) != 0;
    if (interrupted) {
      vm.write(self, INTERRUPTED, 0);
    }
    return interrupted;
  }

  static Raise interrupted(Vm vm) {
    vm.did("is interrupted");
    return vm.raise(InterruptedException.class, null);
  }

  /** A choice, if the scenario allows things to happen for no reason. */
  static boolean spuriously(Vm vm) {
    if (!vm.program.plan.semantics().spurious() || vm.sequential) {
      return false;
    }
    boolean spurious = vm.choose(2) == 1;
    vm.nature = spurious ? Move.Nature.FLEETING : vm.nature;
    vm.aliases.add(spurious ? "spurious" : "normal");
    return spurious;
  }

  @Override
  public @Nullable Object call(Vm vm, Routine routine, Object[] a) {
    Obj self = vm.object(vm.strand.self);
    return switch (routine.name) {
      case "<init>" -> construct(vm, routine, a);
      case "currentThread" -> self;
      case "yield", "onSpinWait", "setPriority", "setCurrentBlocker" -> null;
      case "getPriority" -> Thread.NORM_PRIORITY;
      case "sleep" -> sleep(vm, self, routine, a);
      case "interrupted" ->
          vm.step(Access.READ, self, INTERRUPTED) ? asked(vm, takeInterrupt(vm)) : LATER;
      case "holdsLock" -> holds(vm, vm.object(a[0]));
      case "park", "parkNanos", "parkUntil" -> park(vm, self, routine, a);
      case "unpark" -> a[0] == null ? null : signal(vm, vm.object(a[0]), PERMIT, "unparks {name}");
      case "interrupt" -> signal(vm, vm.object(a[0]), INTERRUPTED, "interrupts {name}");
      case "start" -> start(vm, vm.object(a[0]));
      case "join" -> join(vm, routine, a);
      case "setName", "setDaemon" -> {
        int slot = routine.name.equals("setName") ? NAME : DAEMON;
        if (!vm.step(Access.WRITE, vm.object(a[0]), slot)) {
          yield LATER;
        }
        vm.store(Access.WRITE, vm.object(a[0]), slot, a[1]);
        yield null;
      }
      default -> ask(vm, routine, a);
    };
  }

  private static Object asked(Vm vm, boolean interrupted) {
    vm.did(
        interrupted
            ? "finds that it has been interrupted"
            : "finds that it has not been interrupted");
    return Models.bit(interrupted);
  }

  private static Object holds(Vm vm, Obj monitor) {
    return vm.step(Access.READ, monitor, Klass.MONITOR)
        ? Models.bit(Guard.of(vm.load(monitor, Klass.MONITOR)).owner() == vm.strand.id)
        : LATER;
  }

  private static @Nullable Object ask(Vm vm, Routine routine, Object[] a) {
    int slot =
        switch (routine.name) {
          case "getName", "toString" -> NAME;
          case "getId", "threadId" -> ID;
          case "isDaemon" -> DAEMON;
          case "isInterrupted" -> INTERRUPTED;
          case "isAlive" -> STATUS;
          default -> throw Models.refusal(routine);
        };
    Obj thread = vm.object(a[0]);
    if (!vm.step(Access.READ, thread, slot)) {
      return LATER;
    }
    if (slot == ID || (slot == NAME && vm.program.scripted())) {
      vm.world.notes.add(
          "Here the threads' ids and names count from 0. A JVM's start higher and have gaps, so outside the kit use ThreadID.get().");
    }
    Object value = vm.load(thread, slot);
    if (slot != STATUS) {
      return value;
    }
    vm.did(
        alive(value) ? "finds {name} alive" : "finds {name} not alive", thread, slot, null, null);
    return Models.bit(alive(value));
  }

  private static boolean alive(@Nullable Object status) {
    return status instanceof Integer number && number < ENDED;
  }

  private static @Nullable Object construct(Vm vm, Routine routine, Object[] a) {
    if (vm.strand.locals.keySet().stream()
        .anyMatch(key -> key.klass.isA(InheritableThreadLocal.class))) {
      throw new Refusal("makes a thread that inherits an InheritableThreadLocal");
    }
    Obj thread = vm.object(a[0]);
    int id = (vm.strand.isBuilder() ? 0 : vm.strand.id) * IDS_PER_THREAD + vm.strand.threadsMade++;
    vm.heap.write(thread, ID, (long) id);
    vm.heap.write(thread, NAME, vm.string(ThreadIds.name(id)));
    vm.heap.write(thread, DAEMON, Models.bit(vm.strand.daemon));
    Type[] types = Type.getArgumentTypes(routine.descriptor);
    for (int i = 0; i < types.length; i++) {
      switch (types[i].getClassName()) {
        case "java.lang.Runnable" -> vm.heap.write(thread, TASK, a[i + 1]);
        case "java.lang.String" -> vm.heap.write(thread, NAME, vm.object(a[i + 1]));
        default -> {}
      }
    }
    return null;
  }

  private static @Nullable Object start(Vm vm, Obj thread) {
    if (vm.program.scripted()) {
      throw new Refusal(
          "starts a thread, but a script's threads are all there are. Explore code that starts its own as a program");
    }
    if (!vm.sequential) {
      vm.world.publish(thread);
      vm.heap.demand(thread, STATUS);
    }
    if (!vm.insist(Access.UPDATE, thread, STATUS)) {
      return LATER;
    }
    if (vm.heap.read(thread, STATUS) != null) {
      throw vm.raise(IllegalThreadStateException.class, null);
    }
    int id = vm.integer(vm.heap.read(vm.world.census, Klass.FIRST)) + 1;
    if (id == mostThreads(vm.world.buffers != null)) {
      throw new Cut("starts more threads than the explorer takes, " + id);
    } else if (id == vm.world.knowledge.threads) {
      throw vm.world.knowledge.anotherThread();
    }
    vm.write(vm.world.census, Klass.FIRST, id);
    vm.write(thread, STATUS, id);
    Strand started = new Strand(id);
    started.self = thread;
    started.daemon = vm.integer(vm.heap.read(thread, DAEMON)) != 0;
    vm.started.add(started);
    vm.did("starts " + Names.thread(id));
    return null;
  }

  private static @Nullable Object join(Vm vm, Routine routine, Object[] a) {
    Obj thread = vm.object(a[0]);
    if (vm.program.scripted()) {
      throw new Refusal("joins a thread of the script");
    }
    if (!vm.insist(Access.WAIT, thread, STATUS)) {
      return LATER;
    }
    if (!alive(vm.heap.read(thread, STATUS))) {
      vm.did("joins {name}", thread, STATUS, null, null);
      return 1;
    } else if (takeInterrupt(vm)) {
      throw interrupted(vm);
    } else if (routine.takes.length > 1 && !a[1].equals(0L) && Unknown.runsOut(a[1])) {
      vm.did("gives up waiting for {name}", thread, STATUS, null, null);
      return 0;
    }
    return vm.waits(Film.Kind.WAIT, "waits for {name} to end", thread, STATUS, null);
  }

  /** In a search it takes no time. It is a step only in a program that interrupts threads. */
  private static @Nullable Object sleep(Vm vm, Obj self, Routine routine, Object[] a) {
    if (!vm.step(Access.READ, self, INTERRUPTED)) {
      return LATER;
    } else if (takeInterrupt(vm)) {
      throw interrupted(vm);
    }
    Pauses.sitOut(vm, routine, a);
    vm.did(Film.Kind.WAIT, "sleeps, and is not interrupted", null, 0, null, null);
    return null;
  }

  private static @Nullable Object park(Vm vm, Obj self, Routine routine, Object[] a) {
    boolean timed = !routine.name.equals("park") && Unknown.runsOut(a[routine.takes.length - 1]);
    if (!vm.insist(Access.WAIT, self, PERMIT)) {
      return LATER;
    }
    if (vm.integer(vm.heap.read(self, PERMIT)) != 0) {
      vm.write(self, PERMIT, 0);
      vm.did("has been unparked, and goes on");
    } else if (vm.integer(vm.heap.read(self, INTERRUPTED)) != 0) {
      vm.did("is interrupted, and goes on");
    } else if (timed) {
      Pauses.sitOut(vm, routine, a);
      vm.did("parks, and times out");
    } else if (spuriously(vm)) {
      vm.did("wakes for no reason");
    } else {
      return vm.waits(Film.Kind.WAIT, "is parked", null, 0, null);
    }
    return null;
  }

  private static @Nullable Object signal(Vm vm, Obj thread, int slot, String words) {
    if (!vm.step(Access.WRITE, thread, slot)) {
      return LATER;
    }
    vm.write(thread, slot, 1);
    vm.did(words, thread, STATUS, null, null);
    return null;
  }
}
