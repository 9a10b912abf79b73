package interleave.internal.grading.classroom;

import interleave.internal.grading.exercise.Classpath;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Resources;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** Writes the zip that Gradescope builds an {@link Autograder} from. It holds no solutions. */
public final class Gradescope {
  private Gradescope() {}

  /** Returns the points that the exercises are worth. */
  public static int write(List<Exercise> exercises, Path zip) throws IOException {
    int points = exercises.stream().mapToInt(e -> Result.zero(Suite.compile(e), "").max()).sum();
    Folders.createZip(
        zip,
        root -> {
          for (String script : List.of("setup.sh", "run_autograder")) {
            Folders.write(root.resolve(script), Resources.text(Gradescope.class, script));
            Files.setPosixFilePermissions(
                root.resolve(script), PosixFilePermissions.fromString("rwxr-xr-x"));
          }
          for (Path code : Classpath.all().stream().filter(Files::exists).toList()) {
            Folders.copy(
                code,
                root.resolve(Files.isDirectory(code) ? "classes" : "lib/" + code.getFileName()));
          }
          for (Exercise exercise : exercises) {
            Path folder = new Kit(root).folder(exercise.name());
            Handout.copyPublic(exercise, folder);
            if (!exercise.hasSavedStub()) {
              Files.delete(folder.resolve(Exercise.SAVED_STUB));
            }
            Files.delete(folder.resolve(exercise.answerName()));
            for (Path hidden : exercise.hidden()) {
              Folders.copy(hidden, folder.resolve("hidden/" + hidden.getFileName()));
            }
          }
        });
    return points;
  }
}
