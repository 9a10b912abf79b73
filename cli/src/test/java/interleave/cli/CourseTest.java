package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.memory.MisuseException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CourseTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path folder;

  static Stream<String> commands() {
    return Stream.concat(
        Course.COMMANDS.stream(),
        Stream.of("new lecture", "new exercise", "kernel install", "hub setup", "hub collect"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpAndTheManualHasItsFlags(String command) throws IOException {
    assertThat(run((command + " --help").split(" ", -1))).isZero();
    assertThat(out.toString()).startsWith("Usage: course " + command);
    String manual = Files.readString(Home.dir().resolve("docs/cli.md"));
    assertThat(manual).contains("course " + command);
    Pattern.compile("(?m)^ +(?:-\\w, )?(--[a-z-]+)")
        .matcher(out.toString())
        .results()
        .forEach(flag -> assertThat(manual).contains(flag.group(1)));
  }

  @Test
  void withNoArgumentsItListsTheCommands() {
    assertThat(run()).isZero();
    assertThat(out.toString()).contains(Course.COMMANDS);
  }

  @ParameterizedTest
  @CsvSource({
    "verfy, Did you mean",
    "new, Missing required subcommand",
    "lab --port 70000, --port must be from 1 to 65535",
    "lab --kernel python, --kernel",
    "notebooks nowhere.ipynb, nowhere.ipynb: no such file or folder.",
    "notebooks pom.xml, pom.xml is not an .ipynb file.",
    "notebooks src/main/java, holds no notebook.",
    "notebooks --timeout 0, at least 1 second",
    "slides src, is a folder",
    "new lecture ../escape, cannot name a lecture",
    "kernel install --user --prefix x, not both",
  })
  void badInputExitsWithTwoAndNoStackTrace(String line, String message) {
    assertThat(run(line.split(" ", -1))).isEqualTo(2);
    assertThat(err.toString()).contains(message).doesNotContain("\tat ");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void aBusyPortIsNamed() throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(run("lab", "--port=" + busy.getLocalPort())).isEqualTo(2);
      assertThat(err.toString()).startsWith("Port " + busy.getLocalPort() + " is in use");
    }
  }

  @Test
  void misuseIsBadInputAndAFaultOfOursIsNeverAVerdict() {
    assertThat(Course.report(new MisuseException("Two writers."), new PrintWriter(err)))
        .isEqualTo(2);
    assertThat(err.toString().strip()).isEqualTo("Two writers.");
    assertThat(Course.report(new StackOverflowError(), new PrintWriter(err))).isEqualTo(70);
    assertThat(err.toString()).contains("not a verdict", "StackOverflowError");
  }

  @Test
  void exportsNeverWriteOverTheUsersFiles() throws IOException {
    String notebook = NewLectureCommand.write(folder, "mine").toString();
    String before = Files.readString(Path.of(notebook));
    assertThat(run("notebooks", notebook, "--out", folder.toString())).isEqualTo(2);
    assertThat(run("site", folder.toString(), notebook)).isEqualTo(2);
    assertThat(run("slides", notebook, "--out", notebook)).isEqualTo(2);
    assertThat(err.toString().lines()).hasSize(3).allMatch(line -> line.contains(" exists and "));
    assertThat(Path.of(notebook)).hasContent(before);
  }

  private int run(String... args) {
    return Course.run(new PrintWriter(out), new PrintWriter(err), args);
  }
}
