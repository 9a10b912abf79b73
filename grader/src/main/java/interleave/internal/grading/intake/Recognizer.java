package interleave.internal.grading.intake;

import interleave.internal.grading.exercise.CellAnswer;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Notebook;
import interleave.internal.grading.exercise.NotebookAnswers;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.Snippets;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.intake.Versions.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells which exercises a text answers, whatever its file is called. */
final class Recognizer {
  private static final int MAX_TYPES = 300;

  /** An answer, under the name that its exercise asks for. {@code where} follows the path. */
  record Match(Exercise exercise, SourceFile source, Kind kind, String where) {}

  private final List<Wanted> wanted;

  /** The exercises that are not graded this time, by {@link FileNames#plain}. */
  private final Set<String> others = new HashSet<>();

  Recognizer(List<Exercise> exercises) {
    this.wanted = exercises.stream().map(Wanted::new).toList();
    if (!exercises.isEmpty()) {
      String[] folders = exercises.get(0).dir().resolve("..").toFile().list();
      for (String folder : folders == null ? new String[0] : folders) {
        others.add(FileNames.plain(folder));
      }
    }
    exercises.forEach(exercise -> others.remove(FileNames.plain(exercise.name())));
  }

  /** Whether the path is where the kit has an exercise's solutions and wrong answers. */
  boolean isSolution(String path) {
    return wanted.stream().anyMatch(each -> each.isKits(path));
  }

  boolean isAnswersName(String name) {
    return wanted.stream().anyMatch(each -> each.isIn(name));
  }

  List<Match> inNotebook(Notebook notebook) {
    checkTypes(notebook.cells().stream().mapToInt(cell -> cell.code().types().size()).sum());
    List<Match> matches = new ArrayList<>();
    for (Wanted each : wanted) {
      for (CellAnswer answer : NotebookAnswers.in(notebook, each.exercise())) {
        String where = " (cell " + answer.cell() + ")";
        matches.add(new Match(each.exercise(), answer.source(), Kind.CELL, where));
      }
    }
    return matches;
  }

  List<Match> inSavedStub(Snippets code) {
    return wanted.stream()
        .filter(each -> each.isDeclaredIn(code))
        .map(each -> whole(each, code, Kind.SAVED_STUB))
        .toList();
  }

  /** {@code java} is false for a text that may have words around the code. */
  List<Match> inText(String path, Snippets code, boolean java) {
    checkTypes(code.types().size());
    List<Match> matches = new ArrayList<>();
    boolean unclaimed =
        wanted.stream().noneMatch(each -> each.isDeclaredIn(code)) && !isNobodys(path, code);
    for (Wanted each : wanted) {
      if (each.isDeclaredIn(code)) {
        matches.addAll(declared(each, FileNames.last(path), code, java));
      } else if (unclaimed) {
        matches.addAll(guessed(each, path, code, java));
      }
    }
    return matches;
  }

  /** Whether it is a grader, or the answer to an exercise that is not graded. */
  boolean isNobodys(String path, Snippets code) {
    String home = Wanted.packageOf(code);
    // An autograder's kit lacks the other exercises, but their classes are named as their packages.
    boolean elsewhere = wanted.stream().noneMatch(each -> each.isAtHome(path, code));
    return code.types().stream()
        .map(type -> FileNames.plain(type.name()))
        .anyMatch(
            type ->
                type.endsWith("grader")
                    || others.contains(type)
                    || (elsewhere && type.equals(FileNames.plain(home))));
  }

  private List<Match> declared(Wanted each, String name, Snippets code, boolean java) {
    List<Snippets.Type> rivals =
        code.types().stream()
            .filter(type -> !type.name().equals(each.exercise().answerClass()) && isAnswer(type))
            .toList();
    // A fast lock may have a splitter of its own, which is not the answer to that exercise.
    int fit = fit(name, each.exercise().answerClass());
    boolean helper = java && rivals.stream().anyMatch(type -> fit(name, type.name()) > fit);
    boolean own = java && !helper && (rivals.isEmpty() || fit > 0);
    if (own
        && rivals.stream().noneMatch(type -> isPublic(type, code))
        && !code.lexed().bare().contains("Homework.")) {
      return List.of(whole(each, code, Kind.ANSWER));
    }
    Kind kind = helper ? Kind.HELPER : Kind.ANSWER;
    return each.declaredIn(code).stream()
        .map(s -> new Match(each.exercise(), s, kind, ""))
        .toList();
  }

  /** How many letters of a file's name a class's name accounts for. */
  private static int fit(String file, String type) {
    return FileNames.plain(file).contains(FileNames.plain(type)) ? type.length() : 0;
  }

  /** For a text that does not declare the answer's class, but may be meant as the answer. */
  private static List<Match> guessed(Wanted each, String path, Snippets code, boolean java) {
    String name = FileNames.last(path);
    boolean named = each.isIn(name) || code.types().stream().anyMatch(t -> each.isIn(t.name()));
    if (named || (java && each.isAtHome(path, code))) {
      List<SourceFile> renamed = each.renamedFrom(code);
      if (!renamed.isEmpty()) {
        return renamed.stream().map(s -> new Match(each.exercise(), s, Kind.RENAMED, "")).toList();
      }
    }
    boolean broken =
        name.equalsIgnoreCase(each.exercise().answerName())
            || (java && named && code.types().isEmpty());
    return broken ? List.of(whole(each, code, Kind.BROKEN)) : List.of();
  }

  private static Match whole(Wanted each, Snippets code, Kind kind) {
    Exercise exercise = each.exercise();
    return new Match(exercise, new SourceFile(exercise.answerName(), code.text()), kind, "");
  }

  private boolean isAnswer(Snippets.Type type) {
    return others.contains(FileNames.plain(type.name()))
        || wanted.stream().anyMatch(each -> each.exercise().answerClass().equals(type.name()));
  }

  private static boolean isPublic(Snippets.Type type, Snippets code) {
    return code.lexed().bare().substring(type.from(), type.keyword()).contains("public");
  }

  private static void checkTypes(int count) {
    if (count > MAX_TYPES) {
      throw new Rejected("A file may declare at most " + MAX_TYPES + " classes.");
    }
  }
}
