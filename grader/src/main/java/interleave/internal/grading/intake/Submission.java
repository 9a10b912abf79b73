package interleave.internal.grading.intake;

import interleave.internal.Names;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Rejected;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The answers in one student's upload. Nothing else is taken from it. */
public final class Submission {
  private final Map<String, Versions.Choice> answers = new HashMap<>();
  private final Map<String, List<Copy>> copies = new HashMap<>();
  private final List<String> notes;
  private final List<String> refusals;
  private final Optional<Set<String>> handedOut;

  private Submission(List<Part> parts, List<String> earlier, List<Exercise> exercises) {
    Finder finder = new Finder(exercises);
    Upload.read(parts, finder);
    refusals = finder.refusals();
    handedOut = finder.handedOut().names();
    List<String> choices = new ArrayList<>();
    for (Exercise exercise : exercises) {
      Optional<Versions.Choice> choice = finder.versions(exercise).choose();
      if (choice.isPresent()) {
        answers.put(exercise.name(), choice.get());
        copies.put(
            exercise.name(), choice.get().copies().stream().map(finder::withHelpers).toList());
        choices.addAll(choice.get().notes());
      }
    }
    finder.noteUnused();
    notes = new ArrayList<>(finder.notes());
    notes.addAll(choices);
    if (answers.isEmpty()) {
      notes.add("It holds no answer file.");
    }
    if (answers.values().stream().filter(choice -> !choice.stub()).count() < exercises.size()) {
      notes.addAll(finder.unread());
    }
    noteEarlierAttempts(parts, exercises);
    notes.addAll(earlier);
  }

  /**
   * Several threads may each read a student of one download. The caller has the scores, so it notes
   * which of several candidates counted, and which answers are missing or still the stub.
   */
  public static Submission read(Student student, List<Exercise> exercises) {
    return new Submission(student.parts(), student.notes(), exercises);
  }

  /** Reads one upload: a folder, an archive or a file. */
  public static Submission read(Path upload, List<Exercise> exercises) {
    try {
      List<Part> parts = List.of(Part.whole(DiskNode.of(upload)));
      Submission submission = new Submission(parts, List.of(), exercises);
      exercises.forEach(submission::noteTie);
      return submission;
    } catch (IOException e) {
      return new Submission(List.of(), List.of("Cannot read " + upload + "."), exercises);
    }
  }

  /**
   * One copy, or a few if nothing tells which is the latest: then the best counts. Throws {@link
   * Rejected} with the reason if there is none.
   */
  public List<Copy> candidates(Exercise exercise) {
    List<Copy> found = copies.get(exercise.name());
    if (found == null) {
      String missing = "There is no " + exercise.answerName() + ".";
      throw new Rejected(refusals.isEmpty() ? missing : missing + " " + refusals.get(0));
    }
    return found;
  }

  /** What an instructor should look at: all that was passed over and may be an answer. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The names of the exercises in the student's handout, if the upload tells. */
  public Optional<Set<String>> handedOut() {
    return handedOut;
  }

  private void noteTie(Exercise exercise) {
    Versions.Choice choice = answers.get(exercise.name());
    if (choice != null && choice.copies().size() > 1) {
      String paths = Names.and(choice.copies().stream().map(Copy::path).toList());
      notes.add(
          "%s: %s differ, and nothing tells which is later, so the best counts."
              .formatted(exercise.name(), paths));
    }
  }

  /** A student's time is that of the last attempt, which may have added nothing. */
  private void noteEarlierAttempts(List<Part> parts, List<Exercise> exercises) {
    Optional<LocalDateTime> last = Student.lastAttempt(parts);
    List<String> earlier = new ArrayList<>();
    for (Exercise exercise : exercises) {
      Versions.Choice choice = answers.get(exercise.name());
      if (choice != null && choice.attempt().isPresent() && !choice.attempt().equals(last)) {
        earlier.add(exercise.name());
      }
    }
    if (!earlier.isEmpty()) {
      notes.add(
          "From an earlier attempt, since the last has no answer to it: "
              + Names.and(earlier)
              + ".");
    }
  }
}
