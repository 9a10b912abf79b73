package interleave.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Runs a class in a fresh JVM, for what happens only once in one: loading classes and fonts. */
final class ChildJvm {
  private ChildJvm() {}

  static String output(Class<?> main, String option, Map<String, String> environment)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    ProcessBuilder command =
        new ProcessBuilder(
            java, option, "-Djava.awt.headless=true", "-cp", classes, main.getName());
    command.environment().putAll(environment);
    Process child = command.redirectErrorStream(true).start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
    return output;
  }
}
