package interleave.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.Scenario;
import interleave.explore.Toys.ToyLock;
import interleave.explore.Toys.ToyRegister;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** Code on which a verdict would mean nothing gets a message, and no verdict. */
class RefusalTest {
  private static final class Elsewhere {
    static final boolean[] FLAGS = new boolean[2];
    static int value;
    static int zero = 0;

    static void store(int v) {
      value = v;
    }
  }

  private static final class WritesElsewhere extends Base {
    @Override
    public void write(Integer value) {
      Elsewhere.store(value);
    }
  }

  private static final class ReadsElsewhere extends Base {
    @Override
    public void write(Integer value) {
      Elsewhere.FLAGS[0] = true;
    }
  }

  private static final class UsesConstant extends Base {
    @Override
    public Integer read() {
      return Elsewhere.zero;
    }
  }

  private static final class Moody extends Base {
    @Override
    public Integer read() {
      return Math.random() < 1e-9 ? 1 : 0;
    }
  }

  private abstract static class Base implements Register<Integer> {
    @Override
    public Integer read() {
      return 0;
    }

    @Override
    public void write(Integer value) {}
  }

  @SuppressWarnings("unused")
  private static final class WithField extends Base {
    volatile int value;
  }

  @SuppressWarnings("unused")
  private static final class WithStatic extends Base {
    static int value;
  }

  @SuppressWarnings("unused")
  private static final class WithArray extends Base {
    final boolean[] flag = new boolean[2];
  }

  @SuppressWarnings("unused")
  private static final class WithAtomic extends Base {
    final AtomicInteger count = new AtomicInteger();
  }

  @SuppressWarnings({"unused", "ThreadLocalUsage"})
  private static final class WithThreadLocal extends Base {
    final ThreadLocal<Integer> last = new ThreadLocal<>();
  }

  private static final class WithList extends Base {
    final List<Integer> written = new ArrayList<>();

    @Override
    public void write(Integer value) {
      written.add(value);
    }
  }

  private static final class Guarded extends Base {
    final Register<Integer> cell;

    Guarded(Memory memory) {
      cell = memory.atomic("x", 0);
    }

    @Override
    public synchronized Integer read() {
      return cell.read();
    }
  }

  private static void refused(Scenario scenario, String... parts) {
    assertThatThrownBy(scenario::explore)
        .isInstanceOf(MisuseException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void stateOutsideCellsIsNamed() {
    refused(
        Toys.register(m -> new WithField()),
        "The field value of WithField is not final, so it can hold state that the explorer cannot"
            + " see. If only the constructor sets it, declare it final.");
    refused(Toys.register(m -> new WithStatic()), "field value of WithStatic");
    refused(Toys.register(m -> new WithArray()), "field flag of WithArray is an array of plain");
    refused(Toys.register(m -> new WithAtomic()), "field count", "AtomicInteger", "memory.rmw");
    refused(Toys.register(m -> new WithThreadLocal()), "field last", "memory.local");
    refused(Toys.register(m -> new WithList()), "field written of WithList is changed by a call");
    refused(Toys.register(Guarded::new), "synchronized", "memory.lock");
  }

  @Test
  void aStaticVariableOfAnotherClassIsNoticed() {
    refused(
        Toys.register(m -> new WritesElsewhere()),
        "The variable value, declared outside WritesElsewhere, is changed by a call");
    refused(
        Toys.register(m -> new ReadsElsewhere()),
        "The variable FLAGS, declared outside ReadsElsewhere, is an array of plain values");
    refused(
        Toys.register(m -> new ToyRegister(() -> Elsewhere.value++, v -> {})),
        "A's read() did something different");
  }

  @Test
  void aConstantFromElsewhereIsFine() {
    assertThat(Toys.register(m -> new UsesConstant()).script("r").explore().holds()).isTrue();
  }

  @Test
  void rareRandomnessIsNoticed() {
    refused(Toys.register(m -> new Moody()), "Moody calls Math.random");
  }

  @Test
  void theClockIsNoticed() {
    refused(
        Toys.register(
            m -> {
              var time = m.atomic("time", 0L);
              return new ToyRegister(() -> 0, v -> time.write(System.nanoTime()));
            }),
        "B's write(1) did something different",
        "no clock");
  }

  @Test
  void aConstructorThatVariesIsNoticed() {
    refused(
        Toys.register(m -> m.atomic("x" + Elsewhere.value++, 0)),
        "The constructor built something different");
  }

  @Test
  void aBareSpinIsToldToAwait() {
    Scenario spin =
        Scenario.lock(
                m -> {
                  var held = m.rmw("held", false);
                  return new ToyLock(
                      () -> {
                        while (held.getAndSet(true)) {
                          Thread.onSpinWait();
                        }
                      },
                      () -> held.write(false));
                })
            .script("L|L|L");
    refused(spin, "lock() spins on held in a loop", "memory.await(() -> !condition)");
    assertThatThrownBy(() -> spin.sample(1000, 1)).hasMessageContaining("spins on held");
  }

  @Test
  void aBareLoopThatOnlyAFlickeringCellKeepsGoingIsToo() {
    refused(
        Toys.register(
            m -> {
              var x = m.regular(m.cell("x", 0).writtenBy(1));
              return new ToyRegister(
                  () -> {
                    while (true) {
                      int first = x.read();
                      int second = x.read();
                      if (first == second) {
                        return first;
                      }
                    }
                  },
                  x::write);
            }),
        "A's read() spins on x");
  }

  @Test
  void aLoopThatEndsIsNotTakenForASpin() {
    Scenario patient =
        Toys.register(
            m -> {
              var x = m.atomic("x", 0);
              return new ToyRegister(
                  () -> {
                    for (int i = 0; i < 20; i++) {
                      x.read();
                    }
                    return x.read();
                  },
                  x::write);
            });
    assertThat(patient.explore().verdict()).isEqualTo("atomic");
  }

  @Test
  void codeThatHangsBetweenStepsIsAbandoned() {
    refused(
        Toys.register(
            m ->
                new ToyRegister(
                    () -> {
                      while (m.me() == 0) {
                        LockSupport.parkNanos(1_000_000);
                      }
                      return 0;
                    },
                    v -> {})),
        "A's read() ran for seconds without touching a cell");
  }

  @Test
  void storedValuesMustBeImmutableAndComparable() {
    refused(
        Toys.register(
            m -> {
              Register<Object> x = m.atomic("x", 0);
              return new ToyRegister(() -> 0, v -> x.write(new int[] {v}));
            }),
        "x was given a int[], which has no equals");
    refused(
        Toys.register(
            m -> {
              Register<List<Integer>> x = m.atomic("x", new ArrayList<>(List.of(0)));
              return new ToyRegister(() -> x.read().get(0), v -> x.read().set(0, v));
            }),
        "B's write(1) changes an object that is stored in x");
  }

  @Test
  void aHandlerCannotHideAMisuse() {
    refused(
        Toys.register(
            m -> {
              var x = m.atomic(m.cell("x", 0).readBy(1));
              return new ToyRegister(
                  () -> {
                    try {
                      return x.read();
                    } catch (RuntimeException e) {
                      return 0;
                    }
                  },
                  x::write);
            }),
        "Thread A (id 0) tried to read x, which only B (id 1) may read.");
  }

  @Test
  void cellsBelongToTheConstructorAndAccessesToCalls() {
    refused(
        Toys.register(m -> new ToyRegister(() -> m.atomic("late", 0).read(), v -> {})),
        "late is made during a call");
    refused(
        Toys.register(
            m -> {
              var x = m.atomic("x", 0);
              x.write(1);
              return x;
            }),
        "x was used in the constructor");
  }

  @Test
  void theMemorysLockIsNotReentrant() {
    refused(
        Scenario.lock(
                m -> {
                  var inner = m.lock("inner");
                  return new ToyLock(inner::lock, inner::lock);
                })
            .script("L"),
        "A's unlock() locks inner, which it already holds");
  }
}
