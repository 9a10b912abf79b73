package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process that an end-to-end test started, and what it has printed. */
final class Run implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Path out = Files.createTempFile(Kit.SCRATCH, "out", ".txt");
  private final Path err = Files.createTempFile(Kit.SCRATCH, "err", ".txt");
  private final Process process;

  Run(ProcessBuilder command) throws IOException {
    process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
  }

  /** Runs the command to its end, which must be with this exit status. */
  static Run expect(int status, ProcessBuilder command) throws Exception {
    try (Run run = new Run(command)) {
      boolean ended = run.process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      assertThat(ended ? run.process.exitValue() : null)
          .as("exit status of %s%n%s%s", command.command(), run.out(), run.err())
          .isEqualTo(status);
      return run;
    }
  }

  String out() throws IOException {
    return Files.readString(out);
  }

  String err() throws IOException {
    return Files.readString(err);
  }

  /** Waits until the process has printed a match, and returns it. */
  String await(String regex) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      boolean ended = process.waitFor(100, TimeUnit.MILLISECONDS);
      Matcher match = Pattern.compile(regex).matcher(out() + err());
      if (match.find()) {
        return match.group();
      }
      if (ended || Instant.now().isAfter(deadline)) {
        throw new AssertionError("Never printed " + regex + ":\n" + out() + err());
      }
    }
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  /** Ends the process and its children with no chance to tidy up, like a power cut. */
  @Override
  public void close() {
    var children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
