package interleave.internal.grading.intake;

import interleave.internal.Lexed;
import interleave.internal.Names;
import interleave.internal.grading.exercise.Exercise;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The differing copies of one student's answer to one exercise, and which of them count. */
final class Versions {
  private static final int MAX_CANDIDATES = 8;
  private static final int MAX_COPIES = 200;
  private static final int PATHS_SHOWN = 4;

  /** How sure it is that a copy was meant as the answer, surest first. */
  enum Kind {
    /** It declares the class that the exercise asks for. */
    ANSWER,
    /** It is an answer in a notebook. */
    CELL,
    /** Its class had another name. */
    RENAMED,
    /** Only its file's name says so. */
    BROKEN,
    /** It is a helper class in the answer to another exercise. */
    HELPER,
    /** The stub.txt in the student's folder. */
    SAVED_STUB
  }

  private record Found(Copy copy, Saved saved, Kind kind) {
    boolean replaces(Found other) {
      // A notebook is saved whenever a cell runs, also the one that grades the file beside it.
      boolean beside = other.kind != Kind.CELL && other.saved.depth() <= saved.depth();
      return switch (kind) {
        case ANSWER -> saved.isAfter(other.saved);
        case CELL -> beside ? saved.isHandedInAfter(other.saved) : saved.isAfter(other.saved);
        // It may be a test or an experiment.
        case RENAMED -> saved.isHandedInAfter(other.saved);
        case BROKEN, HELPER, SAVED_STUB -> false;
      };
    }
  }

  /** Equal copies. */
  private record Version(List<Found> all) {
    Found shown() {
      Found shown = all.get(0);
      for (Found found : all) {
        boolean surer = found.kind.compareTo(shown.kind) < 0;
        shown =
            surer || (found.kind == shown.kind && found.saved.isAfter(shown.saved)) ? found : shown;
      }
      return shown;
    }

    boolean replaces(Version other) {
      return all.stream().anyMatch(found -> other.all.stream().allMatch(found::replaces));
    }

    /** What equals the student's stub.txt is the stub of another handout. */
    boolean isLastResort() {
      return all.stream().anyMatch(found -> found.kind == Kind.SAVED_STUB)
          || all.stream().allMatch(found -> found.kind == Kind.HELPER);
    }
  }

  /**
   * What counts.
   *
   * @param stub whether it is only the stub
   * @param attempt when the last of the copies was handed in, if the platform tells
   */
  record Choice(
      List<Copy> copies, List<String> notes, boolean stub, Optional<LocalDateTime> attempt) {}

  private final Exercise exercise;
  private final Map<String, Version> versions = new LinkedHashMap<>();
  private int copies;

  Versions(Exercise exercise) {
    this.exercise = exercise;
  }

  void add(Copy copy, Saved saved, Kind kind) {
    if (++copies <= MAX_COPIES) {
      Version version =
          versions.computeIfAbsent(code(copy), code -> new Version(new ArrayList<>()));
      version.all.add(
          new Found(new Copy(Notes.shortened(copy.path()), copy.source()), saved, kind));
    }
  }

  /** Comments, layout and the package make no other answer. */
  private static String code(Copy copy) {
    return Lexed.of(copy.source().text())
        .code()
        .replaceFirst("^\\s*+package\\s++[\\w.]++\\s*+;", "")
        .replaceAll("\\s+", " ")
        .strip();
  }

  /** Empty if the upload has no copy. */
  Optional<Choice> choose() {
    List<Version> all = List.copyOf(versions.values());
    List<Version> worked = all.stream().filter(v -> !isStub(v)).toList();
    if (worked.isEmpty()) {
      return all.stream()
          .map(Version::shown)
          .filter(found -> found.kind != Kind.SAVED_STUB)
          .findFirst()
          .map(found -> new Choice(List.of(found.copy), List.of(), true, Optional.empty()));
    }
    List<Version> own = orElse(worked.stream().filter(v -> !v.isLastResort()).toList(), worked);
    List<Version> latest =
        orElse(own.stream().filter(v -> own.stream().noneMatch(o -> o.replaces(v))).toList(), own);
    List<Found> counted =
        latest.stream()
            .map(Version::shown)
            .sorted(Comparator.comparing(Found::kind))
            .limit(MAX_CANDIDATES)
            .toList();
    List<String> notes = notes(counted, own.stream().filter(v -> !latest.contains(v)).toList());
    if (latest.size() > MAX_CANDIDATES || copies > MAX_COPIES) {
      notes.add(exercise.name() + ": there are too many copies, and not all were graded.");
    }
    Optional<LocalDateTime> attempt =
        counted.stream()
            .flatMap(f -> f.saved.part().attempt().stream())
            .max(Comparator.naturalOrder());
    return Optional.of(
        new Choice(counted.stream().map(Found::copy).toList(), notes, false, attempt));
  }

  private boolean isStub(Version version) {
    return exercise.isStub(version.all.get(0).copy.source());
  }

  private List<String> notes(List<Found> counted, List<Version> earlier) {
    List<String> notes = new ArrayList<>();
    if (!earlier.isEmpty()) {
      notes.add(
          "%s counts, not the earlier %s."
              .formatted(
                  counted.size() > 1 ? "one of the latest" : paths(counted),
                  paths(earlier.stream().map(Version::shown).toList())));
    }
    for (Found found : counted) {
      String path = found.copy.path();
      switch (found.kind) {
        case ANSWER, CELL -> {}
        case RENAMED ->
            notes.add("the class in %s was graded as %s.".formatted(path, exercise.answerClass()));
        case BROKEN -> notes.add(path + " declares no class " + exercise.answerClass() + ".");
        case HELPER -> notes.add("the helper class in " + path + " was graded.");
        case SAVED_STUB -> notes.add(path + " was graded, since it is not this kit's stub.");
      }
    }
    notes.replaceAll(note -> exercise.name() + ": " + note);
    return notes;
  }

  private static String paths(List<Found> copies) {
    List<String> paths = new ArrayList<>();
    copies.stream().limit(PATHS_SHOWN).forEach(found -> paths.add(found.copy.path()));
    if (copies.size() > PATHS_SHOWN) {
      paths.add((copies.size() - PATHS_SHOWN) + " more");
    }
    return Names.and(paths);
  }

  private static List<Version> orElse(List<Version> some, List<Version> all) {
    return some.isEmpty() ? all : some;
  }
}
