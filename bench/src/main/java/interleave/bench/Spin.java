package interleave.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The peer for locks: SPIN on bench/spin/filter.pml. Times are medians, in seconds. */
record Spin(double withCompiling, double searchAlone) {
  private static final String MODEL = "filter.pml";

  /** Generates, compiles and runs the verifier, or says in the report why it is skipped. */
  static Optional<Spin> measure(Report report, int repeats)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Bench.home().resolve("bench/target/spin"));
    for (List<String> tool : List.of(List.of("spin", "-V"), List.of("gcc", "--version"))) {
      try {
        Subprocess.run(folder, tool);
      } catch (IOException e) {
        report.notice("SPIN is skipped: " + tool.get(0) + " is not installed.");
        return Optional.empty();
      }
    }
    Files.copy(
        Bench.home().resolve("bench/spin").resolve(MODEL),
        folder.resolve(MODEL),
        StandardCopyOption.REPLACE_EXISTING);
    double[] whole = new double[repeats];
    double[] search = new double[repeats];
    for (int i = 0; i < repeats; i++) {
      double generate = Subprocess.run(folder, List.of("spin", "-a", MODEL)).seconds();
      double compile =
          Subprocess.run(folder, List.of("gcc", "-O2", "-DSAFETY", "-o", "pan", "pan.c")).seconds();
      search[i] = search(folder);
      whole[i] = generate + compile + search[i];
    }
    Arrays.sort(whole);
    Arrays.sort(search);
    return Optional.of(new Spin(whole[repeats / 2], search[repeats / 2]));
  }

  private static double search(Path folder) throws IOException, InterruptedException {
    Subprocess pan = Subprocess.run(folder, List.of(folder.resolve("pan").toString()));
    String output = pan.output();
    if (!output.contains("errors: 0")
        || output.contains("too small")
        || output.contains("not completed")) {
      throw new IllegalStateException("SPIN did not verify the model:\n" + output);
    }
    return pan.seconds();
  }
}
