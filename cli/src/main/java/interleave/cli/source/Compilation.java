package interleave.cli.source;

import interleave.internal.grading.exercise.Javac;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;

/** The given files, compiled again and again until nothing is left that can be repaired. */
final class Compilation {
  private static final int ERRORS_SHOWN = 5;
  private static final int LINE_SHOWN = 200;

  /** With no annotation processing, compiling runs none of the user's code. */
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-g", "-parameters", "-Xlint:none", "-Xmaxerrs", "1000");

  final Map<String, byte[]> classes = new TreeMap<>();
  private final List<Unit> given;
  private final Neighbours neighbours;
  private final Repairs repairs;

  /** Throws if the files do not compile. See {@link Repairs} for {@code importsFirst}. */
  Compilation(Javac javac, List<JavaFile> files, boolean importsFirst) {
    given = files.stream().map(Unit::whole).toList();
    neighbours = new Neighbours(files);
    repairs = new Repairs(neighbours, importsFirst);
    if (given.size() == 1) {
      repairs.foresee(given.get(0));
    }
    while (true) {
      classes.clear();
      DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
      if (javac.run(given, OPTIONS, new SourcePath(javac.into(classes), neighbours), said)) {
        return;
      }
      List<Diagnostic<? extends JavaFileObject>> errors = new ArrayList<>(said.getDiagnostics());
      errors.removeIf(each -> each.getKind() != Diagnostic.Kind.ERROR);
      // A diagnostic finds its line in the text as it is when first asked.
      String report = report(errors);
      if (!repairs.mend(errors)) {
        throw new MisuseException(
            Stream.concat(Stream.of(report), notes().stream()).collect(Collectors.joining("\n")));
      }
    }
  }

  /** The given files, then the neighbours that they need. */
  List<Unit> units() {
    return Stream.concat(given.stream(), neighbours.used().stream()).toList();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Unit unit : units()) {
      if (unit.file.decoded().guess() != null) {
        notes.add(
            unit.file.name()
                + " is not UTF-8, and is read as "
                + unit.file.decoded().guess()
                + ".");
      }
    }
    List<String> others =
        neighbours.used().stream()
            .map(unit -> given.get(0).file.folder().relativize(unit.file.path()).toString())
            .distinct()
            .sorted()
            .toList();
    if (!others.isEmpty()) {
      notes.add("It is compiled with its neighbours: " + String.join(", ", others) + ".");
    }
    notes.addAll(repairs.notes());
    return notes.stream().distinct().toList();
  }

  private static String report(List<? extends Diagnostic<?>> errors) {
    if (errors.isEmpty()) {
      return "The compiler gave up: the code is nested too deeply.";
    }
    String more =
        errors.size() > ERRORS_SHOWN ? "\nAnd " + (errors.size() - ERRORS_SHOWN) + " more." : "";
    return errors.stream()
        .limit(ERRORS_SHOWN)
        .map(Compilation::describe)
        .collect(Collectors.joining("\n", "It does not compile.\n", more));
  }

  private static String describe(Diagnostic<?> error) {
    String message = error.getMessage(Locale.ROOT);
    if (!(error.getSource() instanceof Unit unit) || error.getLineNumber() < 1) {
      return message;
    }
    String line =
        unit.file.decoded().text().lines().skip(error.getLineNumber() - 1).findFirst().orElse("");
    String shown = line.strip().replaceAll("\\p{Cc}", " ");
    return "%s, line %d: %s\n    %s"
        .formatted(
            unit.file.path(),
            error.getLineNumber(),
            message,
            shown.length() > LINE_SHOWN ? shown.substring(0, LINE_SHOWN) + "…" : shown);
  }
}
