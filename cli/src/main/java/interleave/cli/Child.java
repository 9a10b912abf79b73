package interleave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Runs other programs, with no shell in between, and never leaves one behind. */
final class Child {
  static final String OS = System.getProperty("os.name").toLowerCase(Locale.ROOT);
  static final boolean WINDOWS = OS.startsWith("windows");

  private Child() {}

  /** A command line; a part that is a collection gives one argument per element. */
  static ProcessBuilder command(Object... parts) {
    ProcessBuilder builder = new ProcessBuilder();
    for (Object part : parts) {
      for (Object argument : part instanceof Collection<?> many ? many : List.of(part)) {
        builder.command().add(argument.toString());
      }
    }
    return builder;
  }

  /** Runs the command to its end on our own output streams and returns its exit status. */
  static int run(ProcessBuilder command) throws IOException, InterruptedException {
    return start(command).waitFor();
  }

  /** Starts the command on our own output streams. */
  static Process start(ProcessBuilder command) throws IOException {
    Process process =
        command
            .redirectOutput(ProcessBuilder.Redirect.INHERIT)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    process.getOutputStream().close();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(process)));
    return process;
  }

  /** What the command prints, or nothing if it cannot be started or fails. */
  static Optional<String> ask(ProcessBuilder command) throws InterruptedException {
    try {
      Process process = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      process.getOutputStream().close();
      String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return process.waitFor() == 0 ? Optional.of(answer) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The first of these programs that is on the PATH. */
  static Optional<Path> find(String... names) {
    return findAll(List.of(names)).stream().findFirst();
  }

  /** Every program of these names on the PATH, name by name. */
  static List<Path> findAll(List<String> names) {
    List<Path> found = new ArrayList<>();
    String path = System.getenv().getOrDefault("PATH", "");
    for (String name : names) {
      for (String folder : path.split(Pattern.quote(File.pathSeparator), -1)) {
        for (String ending : WINDOWS ? List.of(".exe", ".cmd", ".bat") : List.of("")) {
          File file = new File(folder, name + ending);
          if (!folder.isEmpty() && file.isFile() && Files.isExecutable(file.toPath())) {
            found.add(file.toPath());
          }
        }
      }
    }
    return found;
  }

  /** Lets the process stop its own children first, as Jupyter does with its kernels. */
  static void stop(Process process) {
    if (!process.isAlive()) {
      return;
    }
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroy();
    try {
      process.waitFor(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    process.destroyForcibly();
    // Jupyter may have opened the user's browser, which must stay.
    descendants.stream()
        .filter(child -> child.info().command().orElse("").matches(".*java(\\.exe)?"))
        .forEach(ProcessHandle::destroyForcibly);
  }
}
