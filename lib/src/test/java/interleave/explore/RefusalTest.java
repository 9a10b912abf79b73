package interleave.explore;

import static interleave.explore.Programs.gets;
import static interleave.explore.Programs.together;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.Scenario;
import interleave.explore.Programs.Box;
import interleave.explore.Toys.ToyLock;
import interleave.explore.Toys.ToyRegister;
import interleave.live.Threads.Task;
import interleave.memory.MisuseException;
import java.io.FileOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the explorer cannot follow gets a message or "undecided", and never touches the machine. */
@SuppressWarnings({
  "ReturnValueIgnored",
  "InfiniteRecursion",
  "UnusedMethod",
  "ModifiedButNotUsed",
  "SystemExitOutsideMain"
})
class RefusalTest {
  private static final class Early {
    static {
      System.setProperty("interleave.touched", "yes");
    }

    void lock() {}

    void unlock() {}
  }

  private static final class Foreign {
    native void lock();

    void unlock() {}
  }

  private static void refused(Scenario scenario, String... parts) {
    assertThatThrownBy(scenario::explore)
        .isInstanceOf(MisuseException.class)
        .hasMessageContainingAll(parts);
  }

  private static void refused(Task main, String what) {
    refused(Scenario.program(() -> together(main)), "RefusalTest.java, line ", "B's run() ", what);
  }

  @Test
  void whatReachesOutsideIsRefusedWithItsLine(@TempDir Path folder) {
    String file = folder.resolve("written").toString();
    refused(() -> new FileOutputStream(file).close(), "makes a java.io.FileOutputStream");
    refused(() -> Files.writeString(Path.of(file), "x"), "java.nio.file.Path.of");
    refused(() -> Box.class.getDeclaredField("plain"), "Class.getDeclaredField");
    refused(() -> System.exit(0), "System.exit");
    refused(() -> new ProcessBuilder(), "ProcessBuilder");
    refused(() -> Executors.newSingleThreadExecutor(), "Executors");
    refused(
        () -> IntStream.range(0, 9).parallel().sum(), "through java.util.stream.IntPipeline.sum");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @SuppressWarnings("ThreadLocalUsage")
  void soIsWhatAModelWouldGetWrong() {
    char[] letters = new char[1];
    refused(() -> "a".getChars(0, 1, letters, 0), "an array that threads share");
    refused(
        () -> {
          new InheritableThreadLocal<String>().set("heirloom");
          new Thread(() -> {}).start();
        },
        "InheritableThreadLocal");
  }

  @Test
  void soIsAnInitializerOrANativeMethod() {
    refused(
        Scenario.lock(Early.class),
        "RefusalTest.java, line ",
        "The static initializer calls java.lang.System.setProperty");
    assertThat(System.getProperty("interleave.touched")).isNull();
    refused(Scenario.lock(Foreign.class), "RefusalTest.java, line ", "the native method lock");
  }

  @Test
  void aHandlerCannotHideARefusal() {
    refused(
        () -> {
          try {
            System.getenv("HOME");
          } catch (Throwable hidden) {
            Thread.onSpinWait();
          }
        },
        "System.getenv");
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
  void aLocalLoopThatComesBackIsADeadlock() {
    Exploration stuck =
        gets(
            "deadlock",
            () -> {
              Box box = new Box();
              together(
                  () -> {
                    for (int i = 0; box.plain == 0; i = (i + 1) % 1000) {
                      Thread.sleep(i);
                    }
                  });
            });
    assertThat(stuck.toString()).contains("loops for ever");
  }

  @Test
  void aLongLoopThatEndsIsNot() {
    gets(
        "correct",
        () ->
            together(
                () ->
                    Programs.check(
                        IntStream.range(0, 20_000).filter(i -> i % 2 == 0).count() == 10_000)));
  }

  private static void countForEver() {
    for (long i = 1; i != 0; i++) {
      Thread.onSpinWait();
    }
  }

  @Test
  void aLoopThatNeverComesBackIsUndecidedUnlessAnotherThreadFails() {
    assertThat(
            Scenario.program(RefusalTest::countForEver)
                .limit(Duration.ofMillis(100))
                .explore()
                .verdict())
        .isEqualTo("undecided");
    Task hog =
        () -> {
          List<int[]> all = new ArrayList<>();
          while (true) {
            all.add(new int[100_000]);
          }
        };
    assertThat(gets("undecided", () -> together(hog)).sentence())
        .contains("B's run() allocates more memory", "RefusalTest.java, line");
    gets("broken", () -> together(hog, () -> Programs.check(false)));
  }

  @Test
  void anEndlessLoopCanBeInterrupted() throws InterruptedException {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(Scenario.program(RefusalTest::countForEver)::explore)
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("interleave-explorer")) {
        thread.join(30_000);
        assertThat(thread.isAlive()).isFalse();
      }
    }
  }

  private static int descend(int depth) {
    return descend(depth + 1) + 1;
  }

  @Test
  void endlessRecursionIsACrash() {
    assertThat(gets("broken", () -> descend(0)).sentence())
        .startsWith("Broken. A's main() threw StackOverflowError (RefusalTest.java, line");
  }

  @Test
  void accessesToCellsBelongToCalls() {
    refused(
        Toys.register(
            m -> {
              var x = m.atomic("x", 0);
              x.write(1);
              return x;
            }),
        "x was used in the constructor");
    refused(
        Toys.register(
            m -> {
              var x = m.rmw("x", 0);
              return new ToyRegister(() -> x.getAndUpdate(old -> x.read()), x::write);
            }),
        "getAndUpdate on x must be pure");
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
