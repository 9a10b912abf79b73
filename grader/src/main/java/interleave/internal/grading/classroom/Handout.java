package interleave.internal.grading.classroom;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Resources;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A student's copy of the kit. Files are chosen by name, never by exclusion, so that nothing an
 * instructor leaves in an exercise's folder goes out by accident.
 *
 * @param runtime the folder of built jars that the launcher runs
 * @param topFiles the launcher and the other files at the top of the kit
 */
public record Handout(Kit kit, List<Exercise> exercises, Path runtime, List<String> topFiles) {
  private static final List<String> FOLDERS = List.of("docs", "notebooks");

  /** Returns what the instructor should know. */
  public List<String> write(Path target) throws IOException {
    Path absolute = target.toAbsolutePath().normalize();
    if (absolute.startsWith(runtime)
        || Stream.of("docs", "notebooks", "exercises")
            .map(kit.home()::resolve)
            .anyMatch(absolute::startsWith)) {
      throw new GradingException(target + " is inside a folder that the handout copies.");
    }
    List<String> notes = new ArrayList<>();
    Folders.create(
        target,
        root -> {
          for (Exercise exercise : exercises) {
            addExercise(exercise, new Kit(root).folder(exercise.name()), notes);
          }
          addCourse(root);
          Folders.write(root.resolve("exercises/pom.xml"), HandoutPom.text(runtime.resolve("lib")));
          Folders.write(root.resolve(".gitignore"), Resources.text(Handout.class, "gitignore.txt"));
          Folders.write(
              root.resolve("README.md"), Resources.text(Handout.class, "handout-readme.md"));
          listOmitted(root.resolve(Kit.OMITTED));
        });
    return notes;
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
    for (String name : Stream.concat(topFiles.stream(), FOLDERS.stream()).toList()) {
      if (Files.exists(kit.home().resolve(name))) {
        Folders.copy(kit.home().resolve(name), root.resolve(name));
      }
    }
    Folders.copy(runtime, root.resolve("runtime"));
    try (Stream<Path> files = Files.walk(root)) {
      for (Path notebook : files.filter(file -> file.toString().endsWith(".ipynb")).toList()) {
        clearOutputs(notebook, root);
      }
    }
  }

  /** An instructor's outputs may show a solution at work. */
  private static void clearOutputs(Path notebook, Path root) throws IOException {
    try {
      JsonObject json = JsonParser.parseString(TextFiles.read(notebook)).getAsJsonObject();
      boolean changed = false;
      for (JsonElement each : json.has("cells") ? json.getAsJsonArray("cells") : new JsonArray()) {
        JsonObject cell = each.getAsJsonObject();
        if (cell.has("outputs") && !cell.getAsJsonArray("outputs").isEmpty()) {
          cell.add("outputs", new JsonArray());
          cell.add("execution_count", JsonNull.INSTANCE);
          changed = true;
        }
      }
      if (changed) {
        GsonBuilder gson = new GsonBuilder().serializeNulls().disableHtmlEscaping();
        Files.writeString(notebook, gson.setPrettyPrinting().create().toJson(json) + "\n");
      }
    } catch (JsonParseException | IllegalStateException | ClassCastException e) {
      throw new GradingException(root.relativize(notebook) + " is not a valid notebook.");
    }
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
