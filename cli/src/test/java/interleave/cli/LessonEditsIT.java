package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * A cell that the learner edits cannot assert its verdict. So this makes the edits that each lesson
 * suggests, and checks what its folded answer says of them.
 */
class LessonEditsIT {
  private record Cell(String source) {
    Cell with(String before, String after) {
      assertThat(source).containsOnlyOnce(before);
      return new Cell(source.replace(before, after));
    }
  }

  private final List<String> lessons = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();

  @BeforeEach
  void readTheLessons() throws IOException {
    for (Path file : CourseFilesTest.notebooks()) {
      CourseFilesTest.cells(file, "code")
          .forEach(cell -> lessons.add(CourseFilesTest.source(cell)));
    }
  }

  @Test
  void theFoldedAnswersAreTrue() throws Exception {
    locks();
    objects();
    registers();
    snapshots();
    Path notebook = Kit.notebook(Kit.folder().resolve("edits.ipynb"), cells);
    assertThat(Run.expect(0, Kit.unpack().course("notebooks", notebook)).out())
        .contains("1 passed");
  }

  private void locks() {
    cells.add(cell("var twoCustomers").source());
    Cell counter = cell("/** Hands out 0, 1, 2");
    Cell explored = cell("Scenario.object(FirstFix::new");
    cells.add(counter.source());
    expect("broken", explored);
    cells.add(
        counter
                .with("count;", "count; Lock lock;")
                .with("count = ", "lock = memory.lock(\"lock\"); count = ")
                .with("int seen", "lock.lock(); int seen")
                .with("return", "lock.unlock(); return")
                .with("Homework.grade", "assert Homework.grade")
                .source()
            + ".score() == 10;");
    expect("linearizable", explored);

    Cell peterson = cell("class MyPeterson");
    String noRival = "!flag.get(other).read()";
    String noVictim = "victim.read() != me";
    expect("correct", peterson.with(noRival + " || " + noVictim, noVictim + " || " + noRival));
    expect("no-exclusion", peterson.with("victim.write(me)", "victim.write(other)"));
    expect("deadlock", peterson.with("||", "&&"));

    Cell filter = cell("class MyFilter");
    Cell mended = filter.with("== j", ">= j");
    Cell shortened = mended.with("j < memory.threads()", "j < memory.threads() - 1");
    expect("no-exclusion", filter);
    expect("correct", mended);
    expect("no-exclusion", shortened);
    expect("holds", shortened.with("explore()", "explore(atMostInside(2))"));

    Cell doorway = cell("class ShortDoorway");
    expect("violated", doorway);
    expect(
        "holds",
        doorway.with("memory.doorway();", "").with("write(me);", "write(me); memory.doorway();"));
  }

  private void objects() {
    Cell ends = cell("class TwoEnds");
    expect("broken", ends);
    expect(
        "linearizable",
        ends.with("Lock enqLock;", "Lock enqLock, deqLock;")
            .with("inner = ", "deqLock = memory.lock(\"deqLock\"); inner = ")
            .with(
                "return inner.deq();",
                "deqLock.lock(); try { return inner.deq(); } finally { deqLock.unlock(); }"));

    cells.add(cell("Spec<Integer> account").source());
    Cell account = cell("class Account");
    expect("broken", account);
    expect(
        "linearizable",
        account
            .with("money;", "money; final Lock lock;")
            .with("money = ", "lock = memory.lock(\"lock\"); money = ")
            .with("int before", "lock.lock(); try { int before")
            .with("return true;", "return true; } finally { lock.unlock(); }"));

    Cell tally = cell("class Tally").with("(LINEARIZABLE)", "(LINEARIZABLE).expect(\"holds\")");
    expect("lock-free", tally);
    expect(
        "wait-free",
        tally
            .with("RmwRegister<Integer>", "List<Register<Integer>>")
            .with("memory.rmw", "memory.perThread")
            .with("memory.await(() -> {", "var mine = count.get(memory.me());")
            .with("int seen = count.read();", "int seen = mine.read();")
            .with("return count.compareAndSet(seen, seen + 1); });", "mine.write(seen + 1);")
            .with("return count.read();", "return count.stream().mapToInt(Register::read).sum();"));
  }

  private void registers() {
    expect("safe", cell("class BusyBit"));

    Cell wrapping = cell("class WrappingRegister");
    expect("atomic", wrapping);
    expect("broken", wrapping.with("w2", "w2 w3"));
    expect("broken", wrapping.with("STAMPS = 4", "STAMPS = 5").with("w2", "w2 w3 w1"));
  }

  private void snapshots() {
    Cell scan = cell("class LockedScan");
    String write = "slots.get(memory.me()).write(value);";
    String ifA = "if (memory.me() == 0) ";
    Cell oneLocks = scan.with(write, ifA + "lock.lock();" + write + ifA + "lock.unlock();");
    expect("broken", scan);
    expect(
        "broken",
        scan.with(
            "for (var slot : slots) view.add(slot.read());",
            "for (int i = slots.size() - 1; i >= 0; i--) view.add(0, slots.get(i).read());"));
    expect("linearizable", oneLocks);
    expect("broken", oneLocks.with("u2|s", "u2|u3|s"));

    Cell stamps = cell("class SmallStamps");
    Cell three = stamps.with("STAMPS = 2", "STAMPS = 3");
    expect("broken", stamps);
    expect("linearizable", three);
    expect("broken", three.with("u1 u0 u1|u1 u0 u1", "u1 u1 u0 u1|u1 u1 u0 u1"));
  }

  private void expect(String verdict, Cell cell) {
    cells.add(cell.source() + ".expect(\"" + verdict + "\");");
  }

  private Cell cell(String start) {
    List<String> found = lessons.stream().filter(source -> source.startsWith(start)).toList();
    assertThat(found).as("cells that start with %s", start).hasSize(1);
    return new Cell(found.get(0));
  }
}
