package interleave.explore;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.Scenario;
import interleave.live.Threads.Task;
import java.util.ArrayList;
import java.util.List;

/** Shorthand for small programs. */
final class Programs {
  private Programs() {}

  /** Something for threads to share. */
  static final class Box {
    int plain;
    volatile boolean flag;
    Object thing;
  }

  /** Runs each task on a thread of its own, and waits for them all. */
  static void together(Task... tasks) throws InterruptedException {
    List<Thread> threads = new ArrayList<>();
    for (Task task : tasks) {
      threads.add(new Thread(() -> unchecked(task)));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
  }

  private static void unchecked(Task task) {
    try {
      task.run();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  /** An assertion of the explored program. */
  static void check(boolean condition) {
    if (!condition) {
      throw new AssertionError("checked");
    }
  }

  /** Explores the program, and replays its counterexample if it has one. */
  static Exploration gets(String verdict, Task main) {
    return gets(verdict, Scenario.program(main));
  }

  static Exploration gets(String verdict, Scenario scenario) {
    Exploration found = scenario.explore().expect(verdict);
    found
        .counterexample()
        .ifPresent(
            trace ->
                assertThat(scenario.replay(trace.schedule().toString()))
                    .hasToString(trace.toString()));
    return found;
  }
}
