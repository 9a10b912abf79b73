package interleave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.explore.Exploration;
import interleave.memory.MisuseException;
import interleave.memory.ThreadID;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** How an ordinary class is made, called and understood when nothing is said about it. */
@SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // The explorer calls them by name.
class ClassDesignTest {
  static class Spin {
    final AtomicBoolean held = new AtomicBoolean();

    void acquire() {
      while (held.getAndSet(true)) {}
    }

    void release() {
      held.set(false);
    }
  }

  static class Counted extends Spin {
    Counted(int threads) {}
  }

  static class Tree extends Spin {
    Tree(int threads) {
      if (Integer.bitCount(threads) != 1) {
        throw new IllegalArgumentException("not a power of two");
      }
    }
  }

  @Test
  void aConstructorThatTakesThreeThreadsGetsThem() {
    assertThat(Scenario.lock(Spin.class).script()).isEqualTo("L L|L L");
    assertThat(Scenario.lock(Counted.class).explore().expect("correct").notes())
        .contains(
            "The object is new Counted(3), as no arguments were given.",
            "For lock it calls acquire().");
    assertThat(Scenario.lock(Counted.class, 2).script()).isEqualTo("L L|L L");
    assertThat(Scenario.lock(Tree.class).explore().expect("correct").script()).isEqualTo("L L|L L");
  }

  static class Permits {
    int free;

    Permits(int initialPermits) {
      free = initialPermits;
    }

    synchronized void down() throws InterruptedException {
      while (free == 0) {
        wait();
      }
      free--;
    }

    synchronized void up() {
      free++;
      notifyAll();
    }
  }

  @Test
  void aSemaphoreIsALockWithOnePermit() {
    assertThat(Scenario.lock(Permits.class).explore().verdict()).isEqualTo("correct");
    assertThat(Scenario.lock(Permits.class, 2).explore().verdict()).isEqualTo("no-exclusion");
  }

  static class Owned {
    static final AtomicInteger OWNER = new AtomicInteger(-1);

    static void enterRegion(int process) {
      while (!OWNER.compareAndSet(-1, process)) {}
    }

    static void leaveRegion(int process) {
      OWNER.compareAndSet(process, -1);
    }
  }

  @Test
  void methodsMayBeStaticAndTakeTheThreadsId() {
    assertThat(Scenario.lock(Owned.class).explore().expect("correct").notes())
        .contains("For lock it calls enterRegion(process), with the thread's id.");
  }

  static class Ring {
    final ArrayDeque<Integer> items = new ArrayDeque<>();
    final int capacity;

    Ring(int initialCapacity) {
      capacity = initialCapacity;
    }

    synchronized boolean offer(int item) {
      return items.size() < capacity && items.add(item);
    }

    synchronized int poll() {
      return items.isEmpty() ? -1 : items.remove();
    }
  }

  @Test
  void aQueueShowsHowItSaysEmptyAndFull() {
    assertThat(Scenario.queue(Ring.class).script("e1 e2 e3|d d").explore().notes())
        .anyMatch(note -> note.startsWith("deq() gives -1"))
        .anyMatch(note -> note.startsWith("It holds 2 items"));
    assertThat(Scenario.queue(Ring.class, 1).explore().verdict()).isEqualTo("linearizable");
  }

  static class Quiet {
    final Set<Integer> keys = new HashSet<>();

    synchronized void insert(int key) {
      keys.add(key);
    }

    synchronized boolean contains(int key) {
      return keys.contains(key);
    }
  }

  static class Forgetful extends Quiet {
    void delete(int key) {}
  }

  static class Blind {
    final Set<Integer> keys = new HashSet<>();

    synchronized boolean add(int key) {
      return keys.add(key);
    }

    synchronized boolean remove(int key) {
      return keys.remove(key);
    }

    Object find(int key) {
      return this;
    }
  }

  @Test
  void aSetIsAskedOnlyWhatItCanAnswer() {
    assertThat(Scenario.set(Quiet.class).explore().verdict()).isEqualTo("linearizable");
    assertThat(Scenario.set(Blind.class).explore().verdict()).isEqualTo("linearizable");
    assertThat(
            Scenario.set(Forgetful.class)
                .script("add(1) remove(1) contains(1)")
                .explore()
                .verdict())
        .isEqualTo("broken");
  }

  static class Tickets {
    long count = 100;

    synchronized long next() {
      return count++;
    }
  }

  static class Racy {
    int value;

    Racy(int c) {
      value = c;
    }

    int getAndIncrement() {
      return value++;
    }
  }

  static class OffByOne {
    int value;

    synchronized int getAndIncrement() {
      return ++value;
    }

    synchronized int get() {
      return value;
    }
  }

  @Test
  void aCounterMayStartAnywhere() {
    assertThat(Scenario.counter(Tickets.class).explore().expect("linearizable").notes())
        .contains("It starts at 100.");
    assertThat(Scenario.counter(Racy.class).explore().expect("broken").notes())
        .contains("The object is new Racy(0), as no arguments were given.");
    assertThat(Scenario.counter(Racy.class, 5).script("getAndIncrement()").explore().verdict())
        .isEqualTo("linearizable");
    assertThat(Scenario.counter(OffByOne.class).explore().verdict()).isEqualTo("broken");
  }

  static class Unset {
    volatile int value = -1;

    int get() {
      return value;
    }

    void set(int next) {
      value = next;
    }
  }

  static class Deaf extends Unset {
    Deaf(int init) {}
  }

  @Test
  void aRegisterMayStartUnsetUnlessItIsToldAValue() {
    assertThat(Scenario.register(Unset.class).explore().verdict()).isEqualTo("atomic");
    assertThat(Scenario.register(Deaf.class).explore().verdict()).isEqualTo("broken");
  }

  static class Slots {
    final int[] slots;

    Slots(int capacity, int init) {
      slots = new int[capacity];
      Arrays.fill(slots, init);
    }

    synchronized void update(int value) {
      slots[ThreadID.get()] = value;
    }

    synchronized int[] scan() {
      return slots.clone();
    }
  }

  @Test
  void aFirstValueIsNotTakenForTheNumberOfThreads() {
    Exploration found = Scenario.snapshot(Slots.class, 2, 5).explore().expect("linearizable");
    assertThat(found.script()).isEqualTo("u1 u2|s s");
  }

  static class Proposer {
    void propose(int value) {}
  }

  @Test
  void aClassThatDoesNotFitIsToldWhatItLacks() {
    assertThat(ClassKind.CONSENSUS.fits(Proposer.class)).isFalse();
    assertThatThrownBy(() -> Scenario.consensus(Proposer.class).explore())
        .isInstanceOf(MisuseException.class)
        .hasMessageContainingAll("decide, propose", "returns its answer", "propose(value)");
    assertThatThrownBy(() -> Scenario.lock(Counted.class, 1, 2).explore())
        .hasMessageContaining("no constructor for the arguments [1, 2]. It takes (int)");
  }
}
