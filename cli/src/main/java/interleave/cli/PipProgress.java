package interleave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Shows a run of pip as a dot per package and its errors; the rest goes to a log. */
final class PipProgress {
  private PipProgress() {}

  static int run(ProcessBuilder pip, Path log) throws IOException, InterruptedException {
    Process process = pip.redirectErrorStream(true).start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> Child.stop(process)));
    process.getOutputStream().close();
    System.err.print("  fetching ");
    try (BufferedReader lines = process.inputReader(UTF_8);
        Writer out = Files.newBufferedWriter(log)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        out.append(line).append('\n').flush();
        if (line.startsWith("Collecting")) {
          System.err.print('.');
        } else if (line.startsWith("Installing collected")) {
          System.err.printf("%n  unpacking");
        } else if (line.startsWith("ERROR")) {
          System.err.printf("%n  %s", line);
        }
      }
    }
    System.err.println();
    return process.waitFor();
  }
}
