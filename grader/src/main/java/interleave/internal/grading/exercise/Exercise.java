package interleave.internal.grading.exercise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One exercise's folder. The folder's name is a Java package: first-fix is in first_fix. */
public final class Exercise {
  public static final String SETTINGS = "exercise.properties";
  public static final String STATEMENT = "README.md";
  public static final String HINTS = "hints.md";
  public static final String SAVED_STUB = "stub.txt";
  private static final String GRADER = "Grader.java";

  private final Path dir;
  private final Settings settings;
  private final Path grader;

  Exercise(Path dir) {
    this.dir = dir;
    this.settings = Settings.read(dir.resolve(SETTINGS));
    List<Path> graders =
        javaFiles(dir).stream().filter(file -> file.toString().endsWith(GRADER)).toList();
    if (graders.size() != 1) {
      throw new GradingException(
          "%s needs one file named like DekkerGrader.java, and has %d."
              .formatted(dir, graders.size()));
    }
    this.grader = graders.get(0);
  }

  public String name() {
    return dir.getFileName().toString().replace('_', '-');
  }

  /** Whether this is its name, but for case, hyphens and underscores. */
  boolean isCalled(String name) {
    return name.replaceAll("[-_]", "").equalsIgnoreCase(name().replace("-", ""));
  }

  /** The kit that it is in. */
  public Kit kit() {
    return new Kit(dir.resolve("../../..").toAbsolutePath().normalize());
  }

  public Path dir() {
    return dir;
  }

  /** One of build, repair, schedule, history and proof. */
  public String kind() {
    return settings.kind();
  }

  /** Whether the answer is a construction, and not a schedule, a history or a proof. */
  public boolean asksForCode() {
    return List.of("build", "repair").contains(kind());
  }

  /** One of easy, medium and hard, or "" if its author has not said. */
  public String difficulty() {
    return settings.difficulty();
  }

  /** The number of the notebook that it belongs to, such as 1.3. */
  public String notebook() {
    return settings.notebook();
  }

  public int chapter() {
    return Integer.parseInt(notebook().replaceFirst("\\..*", ""));
  }

  int section() {
    return notebook().contains(".") ? Integer.parseInt(notebook().replaceFirst(".*\\.", "")) : 0;
  }

  public Rules rules() {
    return settings.rules();
  }

  /** In a handout, the points of the hidden scenarios that were left out of it. */
  public int withheld() {
    return settings.withheld();
  }

  /** The statement's first heading. */
  public String title() {
    return statement()
        .lines()
        .filter(line -> line.startsWith("# "))
        .map(line -> line.substring(2).strip())
        .findFirst()
        .orElse(name());
  }

  /** Markdown. */
  public String statement() {
    return text(STATEMENT);
  }

  /** The items of the numbered list in hints.md, gentlest first, as Markdown. */
  public List<String> hints() {
    return Arrays.stream(("\n" + text(HINTS)).split("\\n\\d+\\. +"))
        .skip(1)
        .map(hint -> hint.replace("\n   ", "\n").strip())
        .toList();
  }

  /** The name of the one file that a student hands in. */
  public String answerName() {
    return grader.getFileName().toString().replace(GRADER, ".java");
  }

  /** The name of the class in that file. */
  public String answerClass() {
    return grader.getFileName().toString().replace(GRADER, "");
  }

  /** The file that the student edits. */
  public Path answer() {
    return dir.resolve(answerName());
  }

  public boolean hasSavedStub() {
    return Files.exists(dir.resolve(SAVED_STUB));
  }

  /** The answer file as it is handed out: the saved copy if there is one. */
  public SourceFile stub() {
    return new SourceFile(answerName(), text(hasSavedStub() ? SAVED_STUB : answerName()));
  }

  /** The stub, and the one that it took the place of in an earlier release, if there is one. */
  public List<SourceFile> stubs() {
    Stream<SourceFile> released =
        EarlierStubs.released(name()).stream().map(text -> new SourceFile(answerName(), text));
    return Stream.concat(Stream.of(stub()), released).toList();
  }

  /**
   * Whether this is the untouched stub or starter cell. Its package, imports, comments and white
   * space do not matter.
   */
  public boolean isStub(SourceFile answer) {
    String code = Snippets.of(answer.text()).essence();
    return hasSavedStub()
        && (stubs().stream().anyMatch(stub -> Snippets.of(stub.text()).essence().equals(code))
            || EarlierStubs.include(dir, answer));
  }

  /** The Java files that a student has added beside the answer. */
  public List<Path> helperFiles() {
    return javaFiles(dir).stream().filter(f -> !f.equals(answer()) && !f.equals(grader)).toList();
  }

  public Path grader() {
    return grader;
  }

  /** The graders that students do not get. */
  public List<Path> hidden() {
    return javaFiles(dir.resolve("hidden"));
  }

  /** The graders that only judge mutants. They are not handed out, and give no grades. */
  public List<Path> larger() {
    return javaFiles(dir.resolve("larger"));
  }

  public Path solution() {
    return dir.resolve("solution").resolve(answerName());
  }

  /** Why the solution works, as Markdown, or "" if its author has not said. */
  public String explanation() {
    String file = "solution/" + STATEMENT;
    return Files.exists(dir.resolve(file)) ? text(file) : "";
  }

  /** Other right answers, which show that the grader does not insist on one way. */
  public List<Path> otherSolutions() {
    return javaFiles(dir.resolve("solution")).stream().filter(f -> !f.equals(solution())).toList();
  }

  public List<Path> wrongAnswers() {
    return javaFiles(dir.resolve("wrong"));
  }

  private String text(String file) {
    try {
      return SourceFile.read(dir.resolve(file)).text();
    } catch (Rejected e) {
      throw new GradingException(dir + ": " + e.reason());
    }
  }

  private static List<Path> javaFiles(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().matches("[^.]+\\.java"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new GradingException("Cannot read " + folder + ": " + e);
    }
  }

  @Override
  public String toString() {
    return name();
  }
}
