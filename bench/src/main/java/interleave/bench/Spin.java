package interleave.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The peer for locks: SPIN. Times are medians, in seconds. */
record Spin(double withCompiling, double searchAlone) {
  private static final int REPEATS = 3;

  /** Reports our times, warm and as a process, beside SPIN's for a model in bench/spin. */
  static void compare(Report report, String work, String model, double warm, double whole)
      throws IOException, InterruptedException {
    Optional<Spin> spin = measure(report, model);
    if (spin.isPresent()) {
      report.versus(work + ", warm", warm, "SPIN, search alone", spin.get().searchAlone());
      report.versus(
          work + ", whole process", whole, "SPIN, with compiling", spin.get().withCompiling());
    } else {
      report.row(work + ", warm", Report.time(warm), "", "");
      report.row(work + ", whole process", Report.time(whole), "", "");
    }
  }

  /** Generates, compiles and runs the verifier, or says in the report why it is skipped. */
  private static Optional<Spin> measure(Report report, String model)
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
        Bench.home().resolve("bench/spin").resolve(model),
        folder.resolve(model),
        StandardCopyOption.REPLACE_EXISTING);
    double[] whole = new double[REPEATS];
    double[] search = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      double generate = Subprocess.run(folder, List.of("spin", "-a", model)).seconds();
      double compile =
          Subprocess.run(folder, List.of("gcc", "-O2", "-DSAFETY", "-o", "pan", "pan.c")).seconds();
      search[i] = search(folder);
      whole[i] = generate + compile + search[i];
    }
    Arrays.sort(whole);
    Arrays.sort(search);
    return Optional.of(new Spin(whole[REPEATS / 2], search[REPEATS / 2]));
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
