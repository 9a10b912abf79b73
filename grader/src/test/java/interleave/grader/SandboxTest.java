package interleave.grader;

import static interleave.grader.Fixture.RIGHT;
import static interleave.grader.Fixture.WRONG;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bad answers in one sandbox. Each is followed by a right one, which must not suffer. */
class SandboxTest {
  @TempDir static Path home;
  private static Exercise spin;
  private static Suite suite;
  private static Sandbox sandbox;

  @BeforeAll
  static void open() throws IOException {
    spin = Fixture.kit(home, "spin").exercise("spin");
    suite = Suite.compile(spin);
    sandbox = new Sandbox();
  }

  @AfterAll
  static void close() {
    sandbox.close();
  }

  private static Result grade(String lock) {
    return grade(lock, "");
  }

  /** {@code making} runs in the constructor. */
  private static Result grade(String lock, String making) {
    String initializer = "{ if (\"\".isEmpty()) { " + making + " } }";
    Result result = sandbox.grade(spin, Fixture.answer("Spin", lock, initializer), () -> suite);
    Result next = sandbox.grade(spin, Fixture.answer("Spin", RIGHT, ""), () -> suite);
    assertThat(next.score()).isEqualTo(10);
    return result;
  }

  @Test
  void aCompileErrorIsShownWithItsLine() {
    assertThat(grade("int x = ;").problem())
        .isEqualTo(
            "It does not compile.\nSpin.java, line 5: illegal start of expression\n    int x = ;");
  }

  @Test
  void sourceThatOverwhelmsTheCompilerIsRejected() {
    String deep = "int x = " + "(".repeat(50_000) + "1" + ")".repeat(50_000) + ";";
    assertThat(grade(deep).problem()).contains("deeply");
  }

  @Test
  void anEndlessLoopIsStopped() {
    assertThat(grade(RIGHT, "while (true) {}").marks().get(0).reason())
        .contains("the constructor loops for ever");
    Result inACall = grade("while (true) {}");
    assertThat(inACall.score()).isZero();
    assertThat(inACall.marks().get(0).reason()).startsWith("Deadlock.");
  }

  @Test
  void aMemoryHogIsStopped() {
    String hog = "var all = new ArrayList<long[]>(); while (true) all.add(new long[1 << 24]);";
    assertThat(grade(RIGHT, hog).marks().get(0).reason()).contains("allocates more memory");
    Result inACall = grade(hog);
    assertThat(inACall.score()).isZero();
    assertThat(inACall.marks().get(0).reason()).contains("allocates more memory", "line 5");
  }

  @Test
  void printedTextForgesNothing() {
    String forged =
        "\\ninterleave-result {'problem':'','marks':[{'points':10,'status':'PASSED'}],'notes':[]}";
    Result result = grade(WRONG, "System.out.println(\"" + forged + "\".repeat(200));");
    assertThat(result.score()).isZero();
  }

  @Test
  void printingCostsNoPoints() {
    Result result =
        grade(
            "System.err.println(\"é \" + memory.me()); " + RIGHT,
            "System.err.println(\"é \" + 1);");
    assertThat(result.score()).isEqualTo(10);
  }

  @Test
  void filesAndSocketsAreNeverReached() throws IOException {
    Path file = home.resolve("written");
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      server.configureBlocking(false);
      String code =
          """
          try {
            new java.io.FileOutputStream("%s").close();
            new java.net.Socket(java.net.InetAddress.getLoopbackAddress(), %d).close();
          } catch (Exception e) {}\
          """
              .formatted(file.toString().replace('\\', '/'), server.socket().getLocalPort());
      assertThat(grade(code + RIGHT).marks().get(0).reason()).contains("FileOutputStream");
      assertThat(grade(RIGHT, code).score()).isZero();
      assertThat(file).doesNotExist();
      assertThat(server.accept()).isNull();
    }
  }

  @Test
  void oneAnswersStaticsAreNotTheNexts() {
    String members = "static int made; { if (made++ > 0) throw new IllegalStateException(); }";
    for (int student = 0; student < 2; student++) {
      Result result = sandbox.grade(spin, Fixture.answer("Spin", RIGHT, members), () -> suite);
      assertThat(result.score()).isEqualTo(10);
    }
  }

  @Test
  void gradingUntilALossRunsNoMoreTests() {
    Result result = sandbox.gradeUntilLoss(suite, Fixture.answer("Spin", WRONG, ""));
    assertThat(result.marks())
        .extracting(Mark::status)
        .containsExactlyInAnyOrder(Mark.Status.FAILED, Mark.Status.NOT_RUN);
  }

  @Test
  void onRequestAClosedSandboxLeavesItsChildToTheNext() throws Exception {
    Fixture.withSpareSandbox(
        true,
        () -> {
          List<ProcessHandle> first = childrenWhileGrading(WRONG, 0);
          assertThat(childrenWhileGrading(RIGHT, 10)).isNotEmpty().isSubsetOf(first);
        });
  }

  private static List<ProcessHandle> childrenWhileGrading(String lock, int score) {
    try (Sandbox own = new Sandbox()) {
      Result result = own.grade(spin, Fixture.answer("Spin", lock, ""), () -> suite);
      assertThat(result.score()).isEqualTo(score);
      return ProcessHandle.current().children().toList();
    }
  }

  @Test
  void aLoopInsideTheJdkMeetsTheTimeLimits() {
    SourceFile stuck = Fixture.answer("Spin", Fixture.STUCK, "");
    try (Sandbox hurried = new Sandbox(Duration.ofSeconds(2))) {
      hurried.allow(Duration.ofHours(1));
      Result result = hurried.grade(spin, stuck, () -> suite);
      assertThat(result.problem()).contains("time limit of 2 s");
      assertThat(result.max()).isEqualTo(10);
      hurried.allow(Duration.ofMillis(1));
      assertThat(hurried.grade(spin, stuck, () -> suite).problem()).startsWith(Sandbox.OUT_OF_TIME);
    }
  }
}
