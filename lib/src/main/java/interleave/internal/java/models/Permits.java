package interleave.internal.java.models;

import interleave.internal.java.classes.Routine;
import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Importer;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.models.Locks.Patience;
import interleave.internal.java.run.Model;
import interleave.internal.java.run.Vm;
import interleave.internal.model.Film;
import org.jspecify.annotations.Nullable;

/** {@code Semaphore} and {@code CountDownLatch}, whose count is their synchronizer's state. */
final class Permits implements Model {
  static final Permits MODEL = new Permits();

  private Permits() {}

  @Override
  public @Nullable Object call(Vm vm, Routine routine, Object[] a) {
    if (vm.program.clock != null) {
      return vm.unmodelled(routine, a); // As for the locks.
    }
    Obj sync = vm.object(vm.heap.read(vm.object(a[0]), routine.owner.field("sync").slot));
    int slot = sync.klass.field("state").slot;
    boolean timed = routine.descriptor.contains("TimeUnit");
    int amount = routine.takes.length > 1 && routine.takes[1] == 'I' ? vm.integer(a[1]) : 1;
    if (amount < 0) {
      throw vm.raise(IllegalArgumentException.class, null);
    }
    Access access =
        switch (routine.name) {
          case "availablePermits", "getCount" -> Access.READ;
          case "release", "countDown", "drainPermits" -> Access.UPDATE;
          case "acquire", "acquireUninterruptibly", "tryAcquire", "await" -> Access.WAIT;
          default -> throw Models.refusal(routine);
        };
    if (!vm.step(access, sync, slot)) {
      return LATER;
    }
    int count = vm.integer(vm.load(sync, slot));
    switch (routine.name) {
      case "release" -> vm.update(sync, slot, count, count + amount);
      case "countDown" -> vm.update(sync, slot, count, Math.max(0, count - 1));
      case "drainPermits" -> vm.update(sync, slot, count, 0);
      case "await" -> {
        return pass(
            vm,
            sync,
            slot,
            count == 0,
            0,
            timed ? Patience.of(a[routine.takes.length - 2]) : Patience.INTERRUPTIBLE);
      }
      case "acquire" -> {
        return pass(vm, sync, slot, count >= amount, amount, Patience.INTERRUPTIBLE);
      }
      case "acquireUninterruptibly" -> {
        return pass(vm, sync, slot, count >= amount, amount, Patience.ENDLESS);
      }
      case "tryAcquire" -> {
        return pass(
            vm,
            sync,
            slot,
            count >= amount,
            amount,
            timed ? Patience.of(a[routine.takes.length - 2]) : Patience.NONE);
      }
      default -> {}
    }
    return Importer.number(count, routine.gives);
  }

  private static Object pass(
      Vm vm, Obj sync, int slot, boolean open, int amount, Patience patience) {
    int me = vm.strand.id;
    int count = vm.integer(vm.heap.read(sync, slot));
    Guard guard = Guard.of(vm, sync);
    if (patience.interruptible() && Threading.takeInterrupt(vm)) {
      guard.queued(me, false).storeIn(vm, sync);
      throw Threading.interrupted(vm);
    }
    if (open
        && (patience == Patience.NONE || guard.queue().isEmpty() || guard.queue().get(0) == me)) {
      guard.queued(me, false).storeIn(vm, sync);
      vm.update(sync, slot, count, count - amount);
      return 1;
    }
    if (patience.givesUp()) {
      vm.did("finds {old} in {name}, and gives up", sync, slot, count, null);
      return 0;
    }
    guard.queued(me, Locks.isFair(sync)).storeIn(vm, sync);
    return vm.waits(Film.Kind.WAIT, "waits on {name}, which is at {old}", sync, slot, count);
  }
}
