package interleave.internal.grading.classroom;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Packs a student's answer files, and nothing else, into a new zip. */
public final class Packing {
  private Packing() {}

  /** submission.zip, or submission-2.zip and so on if that is taken. */
  public static Path freshName(Path folder) {
    Path zip = folder.resolve("submission.zip");
    for (int n = 2; Files.exists(zip, LinkOption.NOFOLLOW_LINKS); n++) {
      zip = folder.resolve("submission-" + n + ".zip");
    }
    return zip;
  }

  /** Returns a line for each exercise. */
  public static List<String> pack(List<Exercise> exercises, Path zip) throws IOException {
    if (!zip.toString().matches("(?is).*\\.zip")) {
      throw new GradingException("A submission's name ends in .zip, and " + zip + " does not.");
    }
    List<String> lines = new ArrayList<>();
    Folders.createZip(
        zip,
        root -> {
          for (Exercise exercise : exercises) {
            lines.add("%-32s %s".formatted(exercise.name(), add(exercise, root)));
          }
        });
    return lines;
  }

  private static String add(Exercise exercise, Path root) throws IOException {
    if (!Files.exists(exercise.answer())) {
      return "MISSING: there is no " + exercise.answerName();
    }
    SourceFile answer = SourceFile.read(exercise.answer());
    Path folder = root.resolve(exercise.dir().getFileName().toString());
    Folders.write(folder.resolve(answer.name()), answer.text());
    boolean untouched = exercise.hasSavedStub() && answer.sameAs(exercise.stub());
    return answer.name() + (untouched ? " (still the stub)" : "");
  }
}
