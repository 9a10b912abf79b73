package interleave.internal.grading.intake;

import interleave.internal.Names;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.intake.Upload.Entry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The answer files of an upload, found by name at any depth. Nothing else is taken from it. */
public final class Submission {
  private static final int MAX_COPIES = 20;

  private final Map<String, SourceFile> answers = new HashMap<>();
  private final Map<String, String> problems = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  private Submission() {}

  /** Several threads may each read a student of one download. */
  public static Submission read(Student student, List<Exercise> exercises) {
    Submission submission = read(student.upload(), exercises);
    if (student.duplicate()) {
      submission.notes.add("Another submission has the same name. Each has its own row.");
    }
    return submission;
  }

  /** Reads one upload. */
  public static Submission read(Path path, List<Exercise> exercises) {
    Submission submission = new Submission();
    try (Upload upload = new Upload()) {
      upload.add(path);
      submission.notes.addAll(upload.notes());
      exercises.forEach(exercise -> submission.take(exercise, upload.entries()));
    } catch (Rejected | IOException | IllegalArgumentException e) {
      String reason =
          "The submission was refused. " + (e instanceof Rejected r ? r.reason() : e.toString());
      submission.notes.add(reason);
      exercises.forEach(exercise -> submission.problems.put(exercise.name(), reason));
      return submission;
    }
    if (submission.answers.isEmpty() && submission.notes.isEmpty()) {
      submission.notes.add("It holds no answer file.");
    }
    return submission;
  }

  /**
   * One copy, or a few if nothing tells which is the latest: then the best counts. Throws {@link
   * Rejected} with the reason if there is none.
   */
  public List<Copy> candidates(Exercise exercise) {
    SourceFile answer = answers.get(exercise.name());
    if (answer == null) {
      throw new Rejected(
          problems.getOrDefault(exercise.name(), "There is no " + exercise.answerName() + "."));
    }
    return List.of(new Copy(answer.name(), answer));
  }

  /** The names of the exercises in the student's handout, if the upload tells. */
  public Optional<Set<String>> handedOut() {
    return Optional.empty();
  }

  /** What an instructor should look at. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private void take(Exercise exercise, List<Entry> entries) {
    String name = exercise.answerName();
    // A student who hands in a whole checkout must not be graded on its solutions.
    String ours = "(?is)(.*/)?" + exercise.dir().getFileName() + "/(solution|wrong)/[^/]+";
    String renamed = "(?is)" + name.replace(".java", "([^a-z].*)?\\.java(\\.txt)?");
    List<Entry> alike =
        entries.stream().filter(e -> e.name().matches(renamed) && !e.path().matches(ours)).toList();
    List<Entry> exact = alike.stream().filter(e -> e.name().equalsIgnoreCase(name)).toList();
    alike.stream()
        .filter(entry -> !exact.contains(entry))
        .limit(3)
        .forEach(entry -> notes.add(entry.path() + " was not graded: only " + name + " counts."));
    try {
      if (!exact.isEmpty()) {
        answers.put(exercise.name(), theOne(exercise, exact));
      }
    } catch (Rejected e) {
      problems.put(exercise.name(), e.reason());
      notes.add(e.reason());
    }
  }

  /** Equal copies are one answer, and an untouched stub yields to a file that was worked on. */
  private static SourceFile theOne(Exercise exercise, List<Entry> copies) {
    String name = exercise.answerName();
    List<String> paths = copies.stream().map(Entry::path).toList();
    if (copies.size() > MAX_COPIES || paths.stream().distinct().count() < paths.size()) {
      throw new Rejected("There are too many files " + name + ", or two of one path.");
    }
    Map<SourceFile, String> different = new LinkedHashMap<>();
    copies.forEach(entry -> different.putIfAbsent(entry.read(name), entry.path()));
    SourceFile first = different.keySet().iterator().next();
    if (different.size() > 1 && exercise.hasSavedStub()) {
      different.keySet().removeIf(exercise.stub()::sameAs);
    }
    if (different.size() > 1) {
      throw new Rejected(
          Names.and(List.copyOf(different.values())) + " differ, so none of them was graded.");
    }
    return different.keySet().stream().findFirst().orElse(first);
  }
}
