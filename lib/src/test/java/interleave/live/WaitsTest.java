package interleave.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.memory.Local;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What counts as a change, for a cell and for a thread that waits on one. */
@Timeout(120)
class WaitsTest {
  /** Far more than a wait tries before it suspects a deadlock. */
  private static final int ATTEMPTS = 500;

  private static final long NANOS = 30_000_000;
  private static final ThreadLocal<Integer> MINE = ThreadLocal.withInitial(() -> 0);
  private static int total;

  private final Threads threads = Threads.of(1).hardware().deadline(Duration.ofMinutes(1));
  private final Memory memory = threads.memory();
  private final Register<Boolean> never = memory.atomic("never", false);
  private int field;

  /** All are equal, as the items of a list with the same key are. */
  private record Entry(int value) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  private void assertGivesUp(BooleanSupplier enough) {
    assertThat(
            threads.as(
                0,
                () -> {
                  memory.await(() -> never.read() || enough.getAsBoolean());
                  return "gave up";
                }))
        .isEqualTo("gave up");
  }

  private static boolean countInAStatic() {
    return ++total % ATTEMPTS == 0;
  }

  @Test
  void anEqualValueIsStillStored() {
    RmwRegister<Entry> cell = memory.rmw("cell", new Entry(0));
    threads.as(0, () -> cell.getAndSet(new Entry(1)));
    assertThat(threads.as(0, () -> cell.read().value())).isEqualTo(1);
  }

  @Test
  void countingInEqualValuesIsNoDeadlock() {
    RmwRegister<Entry> cell = memory.rmw("cell", new Entry(0));
    assertGivesUp(() -> cell.getAndUpdate(old -> new Entry(old.value() + 1)).value() == ATTEMPTS);
    Local<Entry> local = memory.local("local", new Entry(0));
    assertGivesUp(
        () -> {
          local.set(new Entry(local.get().value() + 1));
          return local.get().value() == ATTEMPTS;
        });
  }

  @Test
  void countingAnywhereElseIsNoDeadlock() {
    int[] left = {ATTEMPTS};
    List<String> list = new ArrayList<>();
    assertGivesUp(() -> --left[0] == 0);
    assertGivesUp(() -> list.add("") && list.size() == ATTEMPTS);
    assertGivesUp(() -> ++field == ATTEMPTS);
    assertGivesUp(WaitsTest::countInAStatic);
    assertGivesUp(
        () -> {
          MINE.set(MINE.get() + 1);
          return MINE.get() == ATTEMPTS;
        });
  }

  @Test
  void watchingAClockIsNoDeadlock() {
    long end = System.nanoTime() + NANOS;
    assertGivesUp(() -> System.nanoTime() - end > 0);
    LongSupplier clock = System::currentTimeMillis;
    long later = clock.getAsLong() + NANOS / 1_000_000;
    assertGivesUp(() -> clock.getAsLong() > later);
    Instant last = Instant.now().plusNanos(NANOS);
    assertGivesUp(() -> Instant.now().isAfter(last));
  }

  @Test
  void watchingAFlagThatATimerSetsIsNoDeadlock() {
    AtomicBoolean late = new AtomicBoolean();
    CompletableFuture.delayedExecutor(NANOS, TimeUnit.NANOSECONDS).execute(() -> late.set(true));
    assertGivesUp(late::get);
  }

  @Test
  void storingTheSameAgainAndAgainIsADeadlock() {
    Local<List<Integer>> seen = memory.local("seen", List.of());
    BooleanSupplier futile =
        () -> {
          field = 1;
          seen.set(List.of(field, 1_000));
          return never.read();
        };
    assertThatThrownBy(() -> threads.as(0, () -> memory.await(futile)))
        .hasMessageStartingWith("Deadlock. A waits on never");
  }
}
