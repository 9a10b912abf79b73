package interleave.internal.grading.exercise;

import interleave.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A checkout, a handout or an unpacked distribution. Every folder of exercises/src is found. */
public record Kit(Path home) {
  public static final String EXERCISES = "exercises/src";

  /** In a handout, lists the exercises that were left out, which its notebooks still mention. */
  public static final String OMITTED = "exercises/omitted.txt";

  /** The line {@code format 1}, a line for each exercise that went out, and {@code end}. */
  private static final String HANDED_OUT = ".course/handed-out.txt";

  /** The kit that the launcher named, or else the one around the working directory. */
  public static Kit find() {
    for (String start : List.of(System.getProperty("interleave.home", ""), "")) {
      for (Path dir = Path.of(start).toAbsolutePath(); dir != null; dir = dir.getParent()) {
        if (Files.isDirectory(dir.resolve(EXERCISES))) {
          return new Kit(dir.normalize());
        }
      }
    }
    throw new GradingException(
        "There is no folder exercises/src here or above. Work inside the course's folder, or name"
            + " it in the system property interleave.home.");
  }

  /** Where the exercise of this name is or would be. */
  public Path folder(String name) {
    return home.resolve(EXERCISES).resolve(name.replace('-', '_'));
  }

  public boolean omits(String name) {
    Path list = home.resolve(OMITTED);
    return !Files.exists(folder(name).resolve(Exercise.SETTINGS))
        && Files.exists(list)
        && SourceFile.read(list).text().lines().anyMatch(name::equals);
  }

  /** The exercises in all the handouts that this kit wrote. A damaged record counts as none. */
  public Optional<Set<String>> handedOut() {
    try {
      List<String> lines =
          TextFiles.read(home.resolve(HANDED_OUT)).strip().lines().map(String::strip).toList();
      return lines.size() > 2
              && lines.get(0).equals("format 1")
              && lines.indexOf("end") == lines.size() - 1
          ? Optional.of(new TreeSet<>(lines.subList(1, lines.size() - 1)))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Adds these to {@link #handedOut}. */
  public void recordHandout(List<Exercise> exercises) throws IOException {
    Set<String> names = new TreeSet<>(handedOut().orElse(Set.of()));
    exercises.forEach(exercise -> names.add(exercise.name()));
    TextFiles.write(
        home.resolve(HANDED_OUT),
        out -> out.append("format 1\n" + String.join("\n", names) + "\nend\n"));
  }

  /** All exercises, in the order of their notebooks. */
  public List<Exercise> exercises() {
    List<Exercise> all =
        folders().stream()
            .map(Exercise::new)
            .sorted(Comparator.comparingInt(Exercise::chapter).thenComparingInt(Exercise::section))
            .toList();
    Map<String, Exercise> byFile = new HashMap<>();
    for (Exercise exercise : all) {
      Exercise other = byFile.put(exercise.answerName().toLowerCase(Locale.ROOT), exercise);
      if (other != null) {
        throw new GradingException(
            "The exercises %s and %s both ask for %s, so a submission would be ambiguous."
                .formatted(other, exercise, exercise.answerName()));
      }
    }
    return all;
  }

  /** By its name, or by the path of its folder or answer file, as a shell completes it. */
  public Exercise exercise(String name) {
    String path = name.replace('\\', '/').replaceFirst("/([^/]*\\.java)?$", "");
    String wanted = plain(path.substring(path.lastIndexOf('/') + 1).replace(".java", ""));
    List<Path> folders = folders();
    for (Path folder : folders) {
      if (plain(folder.getFileName().toString()).equals(wanted)) {
        return new Exercise(folder);
      }
    }
    List<String> names =
        folders.stream().map(folder -> folder.getFileName().toString().replace('_', '-')).toList();
    throw new GradingException(
        "There is no exercise \"%s\". The exercises are: %s."
            .formatted(name, String.join(", ", names)));
  }

  /** The exercises with these names or in these chapters; all if there are no words. */
  public List<Exercise> select(List<String> words) {
    if (words.isEmpty()) {
      return exercises();
    }
    Map<String, Exercise> chosen = new LinkedHashMap<>();
    for (String word : words) {
      List<Exercise> found = word.matches("[\\d.]+") ? numbered(word) : List.of(exercise(word));
      found.forEach(exercise -> chosen.put(exercise.name(), exercise));
    }
    return List.copyOf(chosen.values());
  }

  private List<Exercise> numbered(String number) {
    List<Exercise> found =
        exercises().stream().filter(e -> (e.notebook() + ".").startsWith(number + ".")).toList();
    if (found.isEmpty()) {
      throw new GradingException("No exercise belongs to chapter or notebook " + number + ".");
    }
    return found;
  }

  private static String plain(String name) {
    return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
  }

  private List<Path> folders() {
    Path root = home.resolve(EXERCISES);
    try (Stream<Path> dirs = Files.list(root)) {
      return dirs.filter(dir -> Files.exists(dir.resolve(Exercise.SETTINGS))).sorted().toList();
    } catch (IOException e) {
      throw new GradingException("Cannot read the exercises in " + root + ": " + e);
    }
  }
}
