package interleave.internal.grading.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.own.Choice;
import interleave.internal.grading.own.Draft;
import interleave.internal.grading.own.Standalone;
import interleave.internal.grading.own.Workspace;
import interleave.internal.grading.report.Escape;
import interleave.internal.grading.run.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs a student's answers, each as a Java file, and nothing else, into a new zip. */
public final class Packing {
  /** Starts the zip's comment, which names the exercises that the student had. */
  private static final String COMMENT = "interleave exercises: ";

  private Packing() {}

  /** submission.zip, or submission-2.zip and so on if that is taken. */
  public static Path freshName(Path folder) {
    Path zip = folder.resolve("submission.zip");
    for (int n = 2; Files.exists(zip, LinkOption.NOFOLLOW_LINKS); n++) {
      zip = folder.resolve("submission-" + n + ".zip");
    }
    return zip;
  }

  /** Returns a line for each exercise, and then what else the student should know. */
  public static List<String> pack(List<Exercise> exercises, Path zip) throws IOException {
    if (!zip.toString().matches("(?is).*\\.zip")) {
      throw new GradingException("A submission's name ends in .zip, and " + zip + " does not.");
    }
    Folders.requireAbsent(zip);
    if (exercises.isEmpty()) {
      throw new GradingException("There are no exercises here, so there is nothing to hand in.");
    }
    Workspace work = new Workspace(exercises.get(0).kit());
    Map<Exercise, Draft> answers = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    try (Sandbox sandbox = new Sandbox()) {
      for (Exercise exercise : exercises) {
        Optional<Choice> choice = Choice.of(work, exercise, sandbox);
        String packed = "MISSING: there is no " + exercise.answerName();
        if (choice.isPresent()) {
          answers.put(exercise, choice.get().counted());
          packed = exercise.answerName() + " (from " + choice.get().counted().where() + ")";
          choice.get().passedOver().forEach(note -> notes.add(exercise + ": " + note));
        } else if (Files.exists(exercise.answer())) {
          answers.put(exercise, work.file(exercise));
          packed = exercise.answerName() + " (still the stub)";
        }
        lines.add("%-32s %s".formatted(exercise.name(), packed));
      }
    }
    write(
        answers, COMMENT + String.join(" ", exercises.stream().map(Exercise::name).toList()), zip);
    lines.addAll(notes);
    work.warnings().forEach(warning -> lines.add("WARNING: " + warning));
    return lines.stream().map(Escape::line).toList();
  }

  /** Whole or not at all. */
  private static void write(Map<Exercise, Draft> answers, String comment, Path target)
      throws IOException {
    Path draft = Folders.draftFor(target);
    try {
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(draft))) {
        zip.setComment(comment);
        for (Map.Entry<Exercise, Draft> each : answers.entrySet()) {
          Draft answer = each.getValue();
          ZipEntry entry =
              new ZipEntry(each.getKey().dir().getFileName() + "/" + answer.source().name());
          zip.putNextEntry(entry.setLastModifiedTime(FileTime.from(answer.saved())));
          zip.write(Standalone.text(each.getKey(), answer).getBytes(UTF_8));
        }
      }
      Files.move(draft, target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
