package interleave.reference;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.Compiled;
import interleave.Scenario;
import interleave.explore.Outcomes;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The explorer and the {@link Baton} find the same outcomes of random programs on fields, arrays,
 * atomics, locks, and objects that are made, linked, dropped and compared by identity.
 */
@Tag("slow")
class ConcurrentFuzzTest {
  private static final int PROGRAMS = Integer.getInteger("fuzz.programs", 30);
  private static final int MOST_RUNS = Integer.getInteger("fuzz.runs", 400);

  /** A tilde marks each access to shared memory, and N a small number. */
  private static final List<String> STATEMENTS =
      List.of(
          "~ r = x;",
          "~ x = r + N;",
          "~ r += cells[r & 1];",
          "~ cells[N & 1] = r + 1;",
          "~ r = count.addAndGet(N);",
          "~ n = head.get();",
          "~ n = head.getAndSet(new Node(N, n));",
          "~ r += head.compareAndSet(n, new Node(r, null)) ? 1 : 0;",
          "~ n = head.get(); if (n != null) { ~ r += n.value; }",
          "if (n != null) { ~ n.value = r + N; }",
          "if (n != null) { ~ n = n.next; }",
          "if (n != null) { ~ n.next = new Node(N, n); }",
          "~ head.set(n);",
          "~ token = new Token(N & 1);",
          "~ Object seen = token; r += seen == t ? 4 : seen.equals(t) ? 2 : 0; t = seen;",
          "~ token = t;",
          "~ token = Integer.valueOf(127 + (N & 1));",
          "~ token = List.of(t);",
          "LOCK { ~ r = x; ~ x = r + 1; } UNLOCK",
          "mine.set(mine.get() + N); r += mine.get();");

  private static final String PROGRAM =
      """
      class %1$s implements Baton.Program {
        int x; final int[] cells = new int[2]; final AtomicInteger count = new AtomicInteger(); boolean held;
        final AtomicReference<Node> head = new AtomicReference<>(new Node(7, new Node(8, null)));
        volatile Object token = new Token(0); final ThreadLocal<Integer> mine = ThreadLocal.withInitial(() -> 0);
        public int threads() { return %2$d; }
        public String run(int me, Baton baton) {
          int r = 0; Node n = %4$s; Object t = new Token(0);
          switch (me) { %3$s }
          return r + " " + (n == null ? -1 : n.key) + " " + t;
        }
        final Node first = head.get();
        public String end() {
          StringBuilder text = new StringBuilder(x + Arrays.toString(cells) + count + token);
          Node n = head.get();
          for (int i = 0; i < 4 && n != null; i++, n = n.next) text.append(' ').append(n.value).append(n == first);
          return text.toString();
        }
      }
      """;

  @Test
  void theExplorerFindsExactlyTheOutcomesOfRealThreads(@TempDir Path folder) throws Exception {
    StringBuilder source =
        new StringBuilder(
            """
            import interleave.reference.Baton; import java.util.*; import java.util.concurrent.atomic.*;
            record Token(int kind) {}
            class Node { final int key; int value; Node next; Node(int key, Node next) { this.key = value = key; this.next = next; } }
            """);
    for (int seed = 0; seed < PROGRAMS; seed++) {
      source.append(programs(seed));
    }
    ClassLoader loader = Compiled.of(folder, Map.of("Programs.java", source.toString()));
    ExecutorService pool = Executors.newCachedThreadPool();
    int racy = 0;
    try {
      for (int seed = 0; seed < PROGRAMS; seed++) {
        Set<String> expected = Baton.outcomes(maker(loader, "Real" + seed), MOST_RUNS, pool);
        if (!expected.isEmpty()) {
          Baton.Program program = maker(loader, "Plain" + seed).call();
          Outcomes found = Scenario.program(() -> together(program)).outcomes();
          assertThat(found.runs().keySet())
              .as("seed %d: %s", seed, programs(seed))
              .isEqualTo(expected);
          racy += expected.size() > 1 ? 1 : 0;
        }
      }
    } finally {
      pool.shutdownNow();
    }
    assertThat(racy).as("programs compared that have several outcomes").isGreaterThan(PROGRAMS / 3);
  }

  private static Callable<Baton.Program> maker(ClassLoader loader, String name)
      throws ReflectiveOperationException {
    Constructor<?> constructor = loader.loadClass(name).getDeclaredConstructor();
    constructor.setAccessible(true);
    return () -> (Baton.Program) constructor.newInstance();
  }

  private static String together(Baton.Program program) throws InterruptedException {
    String[] results = new String[program.threads()];
    List<Thread> threads =
        IntStream.range(0, results.length)
            .mapToObj(id -> new Thread(() -> results[id] = program.run(id, null)))
            .toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    return String.join("/", results) + "/" + program.end();
  }

  /** One program twice: as it is, and with a step of the baton before each access. */
  private static String programs(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int threads = 2 + random.nextInt(4) / 3;
    int from = random.nextInt(STATEMENTS.size());
    StringBuilder cases = new StringBuilder();
    for (int thread = 0; thread < threads; thread++) {
      cases.append("\ncase ").append(thread).append(" -> { ");
      for (int n = threads == 2 ? 4 : 2; n > 0; n--) {
        // Neighbours in the list use the same variables.
        String statement = STATEMENTS.get((from + random.nextInt(8)) % STATEMENTS.size());
        cases
            .append("{ ")
            .append(statement.replaceAll("\\bN\\b", String.valueOf(1 + random.nextInt(2))))
            .append(" } ");
      }
      cases.append("}");
    }
    String start = random.nextBoolean() ? "first" : "null";
    String real =
        cases
            .toString()
            .replace("~", "baton.step(me, () -> true);")
            .replace("UNLOCK", "held = false;")
            .replace("LOCK", "baton.step(me, () -> !held); held = true;");
    String plain =
        cases
            .toString()
            .replace("~", "")
            .replace("UNLOCK", "")
            .replace("LOCK", "synchronized (this)");
    return PROGRAM.formatted("Real" + seed, threads, real, start)
        + PROGRAM.formatted("Plain" + seed, threads, plain, start);
  }
}
