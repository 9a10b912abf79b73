package interleave.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import interleave.internal.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Times the real grade command, as a whole process: for a class, and for one exercise. */
final class GradingSuite implements Suite {
  private static final int STUDENTS = 100;
  private static final double CLASS_TARGET = 150;
  private static final double EXERCISE_TARGET = 3;

  private record Run(double seconds, List<JsonObject> lines) {}

  @Override
  public void run(Report report) throws Exception {
    List<Path> exercises =
        list(Bench.home().resolve("exercises/src")).stream()
            .filter(folder -> Files.isDirectory(folder.resolve("solution")))
            .toList();
    Path scratch = Files.createTempDirectory("interleave-grading");
    try {
      oneExercise(report, exercises, scratch.resolve("own"));
      wholeClass(report, exercises, scratch);
    } finally {
      Trees.delete(scratch);
    }
  }

  private static void oneExercise(Report report, List<Path> exercises, Path out) throws Exception {
    List<Double> seconds = new ArrayList<>();
    for (Path exercise : exercises) {
      seconds.add(grade(name(exercise), "--out", out.toString()).seconds());
      seconds.add(grade(name(exercise), "--out", out.toString(), "--solutions").seconds());
    }
    seconds.sort(null);
    double median = seconds.get(seconds.size() / 2);
    double slowest = seconds.get(seconds.size() - 1);
    report.versus("one stub or solution, median", median, "target", EXERCISE_TARGET);
    report.versus("one stub or solution, slowest", slowest, "target", EXERCISE_TARGET);
  }

  private static void wholeClass(Report report, List<Path> exercises, Path scratch)
      throws Exception {
    Path submissions = Files.createDirectory(scratch.resolve("class"));
    Map<String, Boolean> right = new HashMap<>();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 1; i <= STUDENTS; i++) {
      submit("student-%03d".formatted(i), submissions, exercises, random, right);
    }
    String[] options = {
      "--submissions", submissions.toString(), "--out", scratch.resolve("grades").toString()
    };
    Run first = grade(options);
    Map<String, Boolean> fullMarks = new HashMap<>();
    for (JsonObject line : first.lines()) {
      fullMarks.put(
          line.get("submission").getAsString() + " " + line.get("exercise").getAsString(),
          line.get("score").equals(line.get("max")));
    }
    Run resumed = grade(options);
    if (!fullMarks.equals(right) || !resumed.lines().equals(first.lines())) {
      throw new IllegalStateException("A submission got a wrong score.");
    }
    String work = "%d submissions of %d exercises".formatted(STUDENTS, exercises.size());
    report.versus(work, first.seconds(), "target", CLASS_TARGET);
    report.versus("the same, resumed", resumed.seconds(), "the first run", first.seconds());
  }

  /** Answers every exercise, four in five rightly, and notes which in {@code right}. */
  private static void submit(
      String student,
      Path submissions,
      List<Path> exercises,
      SplittableRandom random,
      Map<String, Boolean> right)
      throws IOException {
    Path file = submissions.resolve(student + ".zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Path exercise : exercises) {
        String answer = answerClass(exercise);
        boolean solved = random.nextInt(5) > 0;
        List<Path> wrong = list(exercise.resolve("wrong"));
        Path source =
            solved
                ? exercise.resolve("solution/" + answer + ".java")
                : wrong.get(random.nextInt(wrong.size()));
        String own = source.getFileName().toString().replace(".java", "");
        String text = Files.readString(source).replaceAll("\\b" + own + "\\b", answer);
        zip.putNextEntry(new ZipEntry(answer + ".java"));
        zip.write((text + "// " + student + "\n").getBytes(StandardCharsets.UTF_8));
        right.put(student + " " + name(exercise), solved);
      }
    }
  }

  private static Run grade(String... options) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(Bench.home().resolve("course").toString(), "grade", "--json"));
    command.addAll(List.of(options));
    long began = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
    if (process.waitFor() != 0) {
      throw new IllegalStateException("This failed: " + String.join(" ", command));
    }
    return new Run(
        (System.nanoTime() - began) / 1e9,
        lines.stream().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList());
  }

  private static String name(Path exercise) {
    return exercise.getFileName().toString().replace('_', '-');
  }

  private static String answerClass(Path exercise) throws IOException {
    return list(exercise).stream()
        .map(file -> file.getFileName().toString())
        .filter(name -> name.endsWith("Grader.java"))
        .findFirst()
        .orElseThrow()
        .replace("Grader.java", "");
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
