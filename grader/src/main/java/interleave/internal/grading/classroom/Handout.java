package interleave.internal.grading.classroom;

import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Resources;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.handout.Manifest;
import interleave.internal.grading.handout.Pages;
import interleave.internal.grading.handout.Selection;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A student's copy of the kit. Files are chosen by name or by a link to them, never by exclusion,
 * so that nothing an instructor leaves in an exercise's folder or among the notebooks goes out by
 * accident.
 *
 * @param runtime the folder of built jars that the launcher runs
 * @param topFiles the launcher and the other files at the top of the kit
 */
public record Handout(Kit kit, List<Exercise> exercises, Path runtime, List<String> topFiles) {
  /** Returns what the instructor should know. */
  public List<String> write(Path target) throws IOException {
    return write(target, List.of());
  }

  /** The same, with these lectures or other files from below notebooks. */
  public List<String> write(Path target, List<String> lectures) throws IOException {
    Path absolute = target.toAbsolutePath().normalize();
    if (absolute.startsWith(runtime)
        || Stream.of("docs", "notebooks", "exercises")
            .map(kit.home()::resolve)
            .anyMatch(absolute::startsWith)) {
      throw new GradingException(target + " is inside a folder that the handout copies.");
    }
    Selection linked = new Selection(kit, exercises, lectures);
    List<String> notes = new ArrayList<>(linked.notes());
    Folders.create(
        target,
        root -> {
          for (String path : linked.files()) {
            Folders.copy(kit.home().resolve(path), root.resolve(path));
          }
          for (Exercise exercise : exercises) {
            addExercise(exercise, new Kit(root).folder(exercise.name()), notes);
          }
          addCourse(root);
          listOmitted(root.resolve(Kit.OMITTED));
          notes.addAll(Pages.finish(root, kit));
          Manifest.write(root, Instant.now());
        });
    return notes;
  }

  /** What to name after {@code grade} for just these exercises: whole chapters, and the rest. */
  public List<String> gradingWords() {
    List<String> names = exercises.stream().map(Exercise::name).toList();
    List<Integer> partial =
        kit.exercises().stream()
            .filter(e -> !names.contains(e.name()))
            .map(Exercise::chapter)
            .toList();
    return exercises.stream()
        .map(e -> partial.contains(e.chapter()) ? e.name() : String.valueOf(e.chapter()))
        .distinct()
        .toList();
  }

  /** The files that grading needs, and that anyone may see. */
  static void copyPublic(Exercise exercise, Path folder) throws IOException {
    for (String name : List.of(Exercise.SETTINGS, Exercise.STATEMENT, Exercise.HINTS)) {
      Folders.copy(exercise.dir().resolve(name), folder.resolve(name));
    }
    Folders.copy(exercise.grader(), folder.resolve(exercise.grader().getFileName().toString()));
    Folders.write(folder.resolve(exercise.answerName()), exercise.stub().text());
    Folders.write(folder.resolve(Exercise.SAVED_STUB), exercise.stub().text());
  }

  private static void addExercise(Exercise exercise, Path folder, List<String> notes)
      throws IOException {
    if (!exercise.hasSavedStub()) {
      requireUnsolved(exercise);
    } else if (Files.exists(exercise.answer())
        && !SourceFile.read(exercise.answer()).equals(exercise.stub())) {
      notes.add(exercise.answerName() + " was edited here. The handout has it as in stub.txt.");
    }
    copyPublic(exercise, folder);
    int withheld = exercise.hidden().isEmpty() ? 0 : Suite.compile(exercise).hiddenPoints();
    if (withheld > 0) {
      Path settings = folder.resolve(Exercise.SETTINGS);
      Files.writeString(
          settings,
          TextFiles.read(settings).strip()
              + "\nwithheld = "
              + (withheld + exercise.withheld())
              + "\n");
    }
  }

  private static void requireUnsolved(Exercise exercise) {
    try (Sandbox sandbox = new Sandbox()) {
      Result result = sandbox.grade(exercise, exercise.answer());
      if (result.score() > 0 || !result.problem().isEmpty()) {
        throw new GradingException(
            "%s earns points or cannot be run, so it is no stub to hand out. Restore the stub."
                .formatted(exercise.answer()));
      }
    }
  }

  private void addCourse(Path root) throws IOException {
    for (String name : Stream.concat(topFiles.stream(), Stream.of("docs")).toList()) {
      if (Files.exists(kit.home().resolve(name))) {
        Folders.copy(kit.home().resolve(name), root.resolve(name));
      }
    }
    Folders.copy(runtime, root.resolve("runtime"));
    Folders.write(root.resolve("exercises/pom.xml"), HandoutPom.text(runtime.resolve("lib")));
    Folders.write(root.resolve(".gitignore"), Resources.text(Handout.class, "gitignore.txt"));
    Folders.write(root.resolve("README.md"), Resources.text(Handout.class, "handout-readme.md"));
  }

  private void listOmitted(Path file) throws IOException {
    Set<String> names = new TreeSet<>();
    kit.exercises().forEach(exercise -> names.add(exercise.name()));
    if (Files.exists(kit.home().resolve(Kit.OMITTED))) {
      names.addAll(Files.readAllLines(kit.home().resolve(Kit.OMITTED)));
    }
    exercises.forEach(exercise -> names.remove(exercise.name()));
    if (!names.isEmpty()) {
      Files.write(file, names);
    }
  }
}
