package interleave.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A process that ran to a successful end: how long it took, and what it printed. */
record Subprocess(double seconds, String output) {
  static Subprocess run(Path folder, List<String> command)
      throws IOException, InterruptedException {
    long began = System.nanoTime();
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(command.get(0) + " failed:\n" + output);
    }
    return new Subprocess((System.nanoTime() - began) / 1e9, output);
  }

  /** The middle one, by time, of {@code repeats} new JVMs. */
  static Subprocess java(int repeats, List<String> options, Class<?> main, List<String> args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(Bench.java(options));
    command.add(main.getName());
    command.addAll(args);
    return median(repeats, command);
  }

  /** The middle one, by time, of {@code repeats} runs of a command. */
  static Subprocess median(int repeats, List<String> command)
      throws IOException, InterruptedException {
    List<Subprocess> runs = new ArrayList<>();
    for (int i = 0; i < repeats; i++) {
      runs.add(run(Bench.home(), command));
    }
    runs.sort(Comparator.comparingDouble(Subprocess::seconds));
    return runs.get(repeats / 2);
  }
}
