package interleave.internal.java.models;

import interleave.internal.Names;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Origin;
import interleave.internal.java.classes.Refusal;
import interleave.internal.java.classes.Routine;
import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.heap.Unknown;
import interleave.internal.java.run.Model;
import interleave.internal.java.run.Raise;
import interleave.internal.java.run.Vm;
import interleave.internal.model.Film;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Monitors, {@code ReentrantLock}, {@code ReentrantReadWriteLock} and their conditions. A {@link
 * Guard} in the first slot of the object, or of the lock's synchronizer, is all their state.
 */
final class Locks implements Model {
  static final Locks MODEL = new Locks();

  private static final Set<String> UNCHANGED =
      Set.of("<init>", "newCondition", "readLock", "writeLock", "isFair");

  /** How long a thread is willing to wait. */
  enum Patience {
    NONE,
    TIMED,
    INTERRUPTIBLE,
    ENDLESS;

    static Patience of(@Nullable Object timeOut) {
      return Unknown.runsOut(timeOut) ? TIMED : INTERRUPTIBLE;
    }

    boolean interruptible() {
      return this == TIMED || this == INTERRUPTIBLE;
    }

    boolean givesUp() {
      return this == NONE || this == TIMED;
    }
  }

  private enum Waking {
    TIMED_OUT,
    INTERRUPTED,
    SPURIOUS
  }

  private Locks() {}

  static boolean covers(Routine routine) {
    return routine.owner.name.matches(
            ".*/(Reentrant(ReadWrite)?Lock(\\$(Read|Write)Lock)?|.*\\$ConditionObject)")
        && !UNCHANGED.contains(routine.name);
  }

  @Override
  public @Nullable Object call(Vm vm, Routine routine, Object[] a) {
    if (vm.program.clock != null && routine.owner.name.startsWith("java/util/concurrent/")) {
      return vm.unmodelled(routine, a); // A timed run is about what goes on inside a lock.
    }
    Obj self = vm.object(a[0]);
    int spare = routine.takes.length;
    if (routine.owner.origin == Origin.GUEST || routine.owner.parent == null) {
      boolean timed =
          spare > 1
              && Unknown.runsOut(a[1])
              && !(a[1].equals(0L) && (spare == 2 || a[2].equals(0)));
      return switch (routine.name) {
        case "enter" -> acquire(vm, self, false, Patience.ENDLESS);
        case "exit" -> release(vm, self, false);
        case "wait" ->
            await(vm, self, self, timed ? Patience.TIMED : Patience.INTERRUPTIBLE, a, spare);
        default -> wake(vm, self, self, routine.name.endsWith("All"));
      };
    }
    if (routine.owner.name.endsWith("$ConditionObject")) {
      return condition(vm, routine, self, a);
    }
    Obj lock = vm.object(vm.heap.read(self, routine.owner.field("sync").slot));
    boolean shared = routine.owner.name.endsWith("$ReadLock");
    return switch (routine.name) {
      case "lock" -> acquire(vm, lock, shared, Patience.ENDLESS);
      case "lockInterruptibly" -> acquire(vm, lock, shared, Patience.INTERRUPTIBLE);
      case "tryLock" -> acquire(vm, lock, shared, spare == 1 ? Patience.NONE : Patience.of(a[1]));
      case "unlock" -> release(vm, lock, shared);
      case "toString" -> vm.string(routine.owner.label());
      default -> ask(vm, routine, lock, a);
    };
  }

  private static Object ask(Vm vm, Routine routine, Obj lock, Object[] a) {
    Obj asked = routine.takes.length == 2 ? vm.object(a[1]) : lock;
    if (!vm.step(Access.READ, asked, Klass.MONITOR)) {
      return LATER;
    }
    Guard guard = Guard.of(vm.load(asked, Klass.MONITOR));
    boolean mine = guard.owner() == vm.strand.id;
    return switch (routine.name) {
      case "isLocked", "isWriteLocked" -> Models.bit(guard.owner() >= 0);
      case "isHeldByCurrentThread", "isWriteLockedByCurrentThread" -> Models.bit(mine);
      case "getHoldCount", "getWriteHoldCount" -> mine ? guard.holds() : 0;
      case "getReadLockCount" -> guard.readers().size();
      case "getReadHoldCount" -> Collections.frequency(guard.readers(), vm.strand.id);
      case "hasWaiters" -> Models.bit(!guard.waiters().isEmpty());
      case "getWaitQueueLength" -> guard.waiters().size();
      default -> throw Models.refusal(routine);
    };
  }

  private static @Nullable Object condition(Vm vm, Routine routine, Obj self, Object[] a) {
    Obj lock = vm.heap.part(self, "this$0");
    if (!lock.klass.name.startsWith("java/util/concurrent/locks/Reentrant")) {
      throw new Refusal("uses a condition of a synchronizer of its own");
    }
    int spare = routine.takes.length;
    if (routine.name.startsWith("signal")) {
      return wake(vm, self, lock, routine.name.endsWith("All"));
    } else if (!routine.name.startsWith("await")) {
      throw Models.refusal(routine);
    }
    Patience patience =
        spare > 1
            ? Patience.of(a[1])
            : routine.name.equals("await") ? Patience.INTERRUPTIBLE : Patience.ENDLESS;
    Object woken = await(vm, self, lock, patience, a, spare);
    return woken == LATER || routine.gives != 'J' ? woken : woken.equals(1) ? a[1] : (Object) 0L;
  }

  static boolean isFair(Obj lock) {
    return lock.klass.name.endsWith("$FairSync") && lock.klass.origin == Origin.JDK;
  }

  private static Object acquire(Vm vm, Obj lock, boolean shared, Patience patience) {
    if (!vm.step(Access.WAIT, lock, Klass.MONITOR)) {
      return LATER;
    }
    int me = vm.strand.id;
    Guard guard = Guard.of(vm, lock);
    if (patience.interruptible() && Threading.takeInterrupt(vm)) {
      guard.queued(me, false).storeIn(vm, lock);
      throw Threading.interrupted(vm);
    }
    if (guard.admits(me, shared)
        && (patience == Patience.NONE || !deferred(vm, lock, guard, shared))) {
      Guard taken = shared ? guard.read(me, true) : guard.held(me, guard.holds() + 1);
      taken.queued(me, false).storeIn(vm, lock);
      vm.did(shared ? "takes {name} for reading" : "takes {name}", lock, Klass.MONITOR, null, null);
      return 1;
    }
    if (patience.givesUp()) {
      vm.did("finds {name} " + guard.holders() + ", and gives up", lock, Klass.MONITOR, null, null);
      return 0;
    }
    boolean writer =
        !shared && lock.klass.name.startsWith("java/util/concurrent/locks/ReentrantReadWrite");
    guard.queued(me, writer || isFair(lock)).storeIn(vm, lock);
    return blocked(vm, lock, guard, shared);
  }

  private static Object blocked(Vm vm, Obj lock, Guard guard, boolean shared) {
    String why =
        guard.admits(vm.strand.id, shared)
            ? "behind " + Names.thread(guard.queue().get(0))
            : guard.holders();
    return vm.waits(Film.Kind.LOCK_WAIT, "waits for {name}, " + why, lock, Klass.MONITOR, null);
  }

  /** Whether the thread lets an earlier one go first. An unfair reader may or may not. */
  private static boolean deferred(Vm vm, Obj lock, Guard guard, boolean shared) {
    int me = vm.strand.id;
    if (guard.queue().isEmpty()
        || guard.queue().get(0) == me
        || guard.owner() == me
        || guard.readers().contains(me)) {
      return false;
    }
    if (isFair(lock) || !shared) {
      return isFair(lock);
    }
    boolean defers = vm.choose(2) == 1;
    vm.aliases.add(defers ? "waits" : "barges");
    return defers;
  }

  private static @Nullable Object release(Vm vm, Obj lock, boolean shared) {
    if (!vm.step(Access.UPDATE, lock, Klass.MONITOR)) {
      return LATER;
    }
    int me = vm.strand.id;
    Guard guard = Guard.of(vm, lock);
    if (shared ? !guard.readers().contains(me) : guard.owner() != me) {
      throw notOwner(vm, lock);
    }
    (shared ? guard.read(me, false) : guard.held(me, guard.holds() - 1)).storeIn(vm, lock);
    vm.did("releases {name}", lock, Klass.MONITOR, null, null);
    return null;
  }

  private static Raise notOwner(Vm vm, Obj lock) {
    vm.did("does not hold {name}", lock, Klass.MONITOR, null, null);
    return vm.raise(IllegalMonitorStateException.class, "current thread is not owner");
  }

  /** Gives 1 unless the wait timed out. The spare slots keep the holds, then why it woke. */
  private static Object await(
      Vm vm, Obj condition, Obj lock, Patience patience, Object[] a, int spare) {
    int me = vm.strand.id;
    vm.heap.demand(condition, Klass.MONITOR);
    if (a[spare] == null) {
      if (!vm.insist(Access.UPDATE, condition, Klass.MONITOR)) {
        return LATER;
      }
      Guard held = Guard.of(vm, lock);
      if (held.owner() != me) {
        throw notOwner(vm, lock);
      } else if (patience.interruptible() && Threading.takeInterrupt(vm)) {
        throw Threading.interrupted(vm);
      }
      a[spare] = held.holds();
      held.held(me, 0).storeIn(vm, lock);
      Guard set = Guard.of(vm, condition);
      List<Integer> waiters = Guard.with(set.waiters(), me);
      set.waiting(condition.equals(lock) ? Guard.sorted(waiters) : waiters).storeIn(vm, condition);
      vm.did(
          Film.Kind.FALL_ASLEEP,
          "lets go of the lock, and falls asleep on {name}",
          condition,
          Klass.MONITOR,
          null,
          null);
    }
    if (!vm.insist(Access.WAIT, condition, Klass.MONITOR)) {
      return LATER;
    }
    Guard set = Guard.of(vm, condition);
    String woke = "wakes";
    if (set.waiters().contains(me)) {
      if (patience.interruptible() && Threading.takeInterrupt(vm)) {
        a[spare + 1] = Waking.INTERRUPTED;
        woke = "is interrupted";
      } else if (Threading.spuriously(vm)) {
        a[spare + 1] = Waking.SPURIOUS;
        woke = "wakes for no reason";
      } else if (patience == Patience.TIMED) {
        a[spare + 1] = Waking.TIMED_OUT;
        woke = "times out";
      } else {
        return vm.waits(Film.Kind.LOCK_WAIT, "sleeps on {name}", condition, Klass.MONITOR, null);
      }
      set.waiting(Guard.without(set.waiters(), me)).storeIn(vm, condition);
    }
    Guard guard = Guard.of(vm, lock);
    if (!guard.admits(me, false) || deferred(vm, lock, guard, false)) {
      guard.queued(me, isFair(lock)).storeIn(vm, lock);
      return set.waiters().contains(me)
          ? vm.waits(
              Film.Kind.LOCK_WAIT, woke + ", and waits for {name}", lock, Klass.MONITOR, null)
          : blocked(vm, lock, guard, false);
    }
    guard.held(me, (Integer) a[spare]).queued(me, false).storeIn(vm, lock);
    vm.did(woke + ", and takes {name} again", lock, Klass.MONITOR, null, null);
    if (a[spare + 1] == Waking.INTERRUPTED) {
      throw vm.raise(InterruptedException.class, null);
    }
    return Models.bit(a[spare + 1] != Waking.TIMED_OUT);
  }

  /** A monitor wakes any one of its waiters; a condition, the one that has waited longest. */
  private static @Nullable Object wake(Vm vm, Obj condition, Obj lock, boolean all) {
    if (!vm.step(Access.UPDATE, condition, Klass.MONITOR)) {
      return LATER;
    }
    if (Guard.of(vm, lock).owner() != vm.strand.id) {
      throw notOwner(vm, lock);
    }
    Guard set = Guard.of(vm, condition);
    List<Integer> woken = set.waiters();
    if (!all && woken.size() > 1) {
      woken = List.of(woken.get(condition.equals(lock) ? vm.choose(woken.size()) : 0));
      vm.aliases.add(Guard.names(woken));
    }
    List<Integer> left = new ArrayList<>(set.waiters());
    left.removeAll(woken);
    set.waiting(left).storeIn(vm, condition);
    for (int thread : isFair(lock) ? woken : List.<Integer>of()) {
      Guard.of(vm, lock).queued(thread, true).storeIn(vm, lock);
    }
    vm.did(
        woken.isEmpty()
            ? "finds nobody to wake on {name}"
            : "wakes " + Guard.names(woken) + " on {name}",
        condition,
        Klass.MONITOR,
        null,
        null);
    return null;
  }
}
