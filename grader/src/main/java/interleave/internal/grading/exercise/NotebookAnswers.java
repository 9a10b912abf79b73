package interleave.internal.grading.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds an exercise's answers in a notebook. An answer is a class that has the stub's name, or that
 * a cell passes to {@code Homework.grade}; failing both, the class in the starter cell.
 */
public final class NotebookAnswers {
  private static final Pattern GRADED =
      Pattern.compile(
          "\\bgrade\\s*+\\(\\s*+\"([^\"\\n]*+)\"\\s*+,\\s*+("
              + Snippets.NAME
              + ")\\s*+\\.\\s*+class\\b");

  /** As the kernel had it when the notebook was saved. */
  private static final Comparator<Notebook.Cell> LAST_RUN =
      Comparator.comparingInt(Notebook.Cell::run)
          .thenComparingInt(Notebook.Cell::number)
          .reversed();

  private NotebookAnswers() {}

  /**
   * The answers from top to bottom, each once, an untouched starter cell included. Each is a file
   * with the name that the exercise asks for. Throws {@link Rejected} for a damaged notebook.
   */
  public static List<SourceFile> in(String ipynbText, Exercise exercise) {
    return in(Notebook.parse(ipynbText), exercise).stream().map(CellAnswer::source).toList();
  }

  /** The same, with where each is. One parsed notebook serves for all exercises. */
  public static List<CellAnswer> in(Notebook notebook, Exercise exercise) {
    Map<SourceFile, CellAnswer> answers = new LinkedHashMap<>();
    for (Declared main : classes(notebook, exercise)) {
      // If two cells declare a helper, which one was meant depends on the order of running them.
      for (var preference : List.of(nearest(main.cell()), LAST_RUN)) {
        CellAnswer answer = new Assembly(notebook, main, preference).answer(exercise);
        answers.putIfAbsent(answer.source(), answer);
      }
    }
    return List.copyOf(answers.values());
  }

  /** The class of this name as the kernel has it: from the cell that was run last. */
  public static Optional<CellAnswer> named(String className, Notebook ran, Exercise exercise) {
    return latest(className, ran).map(main -> new Assembly(ran, main, LAST_RUN).answer(exercise));
  }

  /** Whether that class is a lesson's own, unchanged. */
  public static boolean isLessons(String className, Notebook ran) {
    return latest(className, ran).filter(LessonClasses::has).isPresent();
  }

  private static Optional<Declared> latest(String className, Notebook ran) {
    return ran.cells().stream()
        .flatMap(cell -> cell.code().types().stream().map(type -> new Declared(cell, type)))
        .filter(declared -> declared.name().equals(className))
        .reduce((earlier, later) -> later);
  }

  private static List<Declared> classes(Notebook notebook, Exercise exercise) {
    List<String> names = new ArrayList<>(List.of(exercise.answerClass()));
    notebook.cells().forEach(cell -> names.addAll(graded(cell.code(), exercise)));
    List<Declared> found = new ArrayList<>();
    for (Notebook.Cell cell : notebook.cells()) {
      for (Snippets.Type type : cell.code().types()) {
        Declared declared = new Declared(cell, type);
        if (names.contains(type.name()) && !isForAnother(declared, exercise)) {
          found.add(declared);
        }
      }
    }
    if (found.isEmpty()) {
      notebook.cells().stream()
          .filter(cell -> cell.starts().equals(exercise.name()))
          .forEach(cell -> topClass(cell).ifPresent(found::add));
    }
    found.removeIf(LessonClasses::has);
    return found;
  }

  /** The names of the classes that this code has graded as the exercise. */
  private static List<String> graded(Snippets code, Exercise exercise) {
    List<String> names = new ArrayList<>();
    Matcher call = GRADED.matcher(code.lexed().code());
    while (call.find()) {
      boolean quoted = code.lexed().bare().charAt(call.start()) == ' ';
      if (!quoted && exercise.isCalled(call.group(1))) {
        names.add(call.group(2));
      }
    }
    return names;
  }

  /** A student may call every answer Mine. Then each is for the exercise that its cell grades. */
  private static boolean isForAnother(Declared declared, Exercise exercise) {
    Snippets code = declared.cell().code();
    return !declared.name().equals(exercise.answerClass())
        && !graded(code, exercise).contains(declared.name())
        && GRADED
            .matcher(code.lexed().code())
            .results()
            .anyMatch(call -> call.group(2).equals(declared.name()));
  }

  /** The cell's first class that none of its others uses. */
  private static Optional<Declared> topClass(Notebook.Cell cell) {
    List<Declared> all = cell.code().types().stream().map(t -> new Declared(cell, t)).toList();
    List<String> helpers = all.stream().flatMap(each -> each.uses().stream()).toList();
    return all.stream().filter(each -> !helpers.contains(each.name())).findFirst();
  }

  /** As when the notebook is run from the top: this cell, those above it, then those below. */
  private static Comparator<Notebook.Cell> nearest(Notebook.Cell to) {
    return Comparator.comparing((Notebook.Cell cell) -> cell.number() > to.number())
        .thenComparingInt(cell -> Math.abs(cell.number() - to.number()));
  }
}
