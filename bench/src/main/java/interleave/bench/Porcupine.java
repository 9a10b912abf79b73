package interleave.bench;

import interleave.history.Call;
import interleave.history.History;
import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The peer for the checker: the Go program in bench/porcupine, given the histories we are given.
 */
final class Porcupine {
  static final int LIMIT_SECONDS = 20;

  private final Path program;

  /** {@code verdicts} is empty if it reached a limit, which {@code gaveUp} then names. */
  record Result(double seconds, List<Boolean> verdicts, String gaveUp) {}

  private Porcupine(Path program) {
    this.program = program;
  }

  /** Builds the program, or says in the report why it is skipped. */
  static Optional<Porcupine> build(Report report) throws InterruptedException {
    Path program = Bench.home().resolve("bench/target/porcupine.exe");
    try {
      Process go =
          new ProcessBuilder("go", "build", "-o", program.toString(), ".")
              .directory(Bench.home().resolve("bench/porcupine").toFile())
              .inheritIO()
              .start();
      if (go.waitFor() == 0) {
        return Optional.of(new Porcupine(program));
      }
      report.notice("Porcupine is skipped: Go could not build it.");
    } catch (IOException e) {
      report.notice("Porcupine is skipped: Go is not installed.");
    }
    return Optional.empty();
  }

  /** The median time to check all these histories of a compare-and-set register, parsing apart. */
  Result check(List<History> histories, @Nullable Object initial, int repeats)
      throws IOException, InterruptedException {
    Path input = Files.createTempFile("histories", ".txt");
    try {
      try (Writer out = Files.newBufferedWriter(input)) {
        for (History history : histories) {
          out.write("history\n");
          for (Call call : history.calls()) {
            out.write(line(call));
          }
        }
      }
      Process process =
          new ProcessBuilder(program.toString(), number(initial), "" + repeats, "" + LIMIT_SECONDS)
              .redirectInput(input.toFile())
              .redirectError(Redirect.INHERIT)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException("Porcupine exited with status " + process.exitValue() + ".");
      }
      List<String> lines = output.lines().toList();
      double seconds = Double.parseDouble(lines.get(0));
      return lines.get(1).matches("true|false")
          ? new Result(seconds, lines.stream().skip(1).map(Boolean::valueOf).toList(), "")
          : new Result(seconds, List.of(), lines.get(1));
    } finally {
      Files.delete(input);
    }
  }

  private static String line(Call call) {
    List<@Nullable Object> args = call.op().args();
    if (call.pending() && args.isEmpty()) {
      return ""; // Our checker drops a read that never returned, so the peer is spared it too.
    }
    return "%s %s %s %s %s %s\n"
        .formatted(
            call.op().method(),
            call.start(),
            call.end(),
            number(args.isEmpty() ? call.result() : args.get(0)),
            number(args.size() < 2 ? null : args.get(1)),
            call.pending() ? "pending" : args.size() < 2 ? "true" : call.result());
  }

  private static String number(@Nullable Object value) {
    return value == null ? "-1" : value.toString();
  }
}
