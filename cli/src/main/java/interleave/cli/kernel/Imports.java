package interleave.cli.kernel;

import java.util.List;
import java.util.regex.Pattern;
import jdk.jshell.ImportSnippet;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.TypeDeclSnippet;

/** Has the imports that a notebook starts with give way to what a cell says for itself. */
final class Imports {
  private static final String JDK_LOCKS = "java.util.concurrent.locks.";
  private static final Pattern ALL_JDK_LOCKS =
      Pattern.compile("(?m)^\\s*import\\s+" + Pattern.quote(JDK_LOCKS + "*") + "\\s*;");

  private Imports() {}

  static void makeWayFor(String cell, JShell shell) {
    // Left alone, Lock would be ambiguous between the JDK's and the kit's.
    if (ALL_JDK_LOCKS.matcher(cell).find()
        && shell.imports().noneMatch(each -> each.name().equals("Lock"))
        && shell.types().noneMatch(each -> each.name().equals("Lock"))
        && !declares(cell, "Lock", shell)) {
      shell.eval("import " + JDK_LOCKS + "Lock;");
    }
    // After a class with the name of a single import, JShell compiles nothing any more.
    List<ImportSnippet> imports = shell.imports().toList();
    imports.stream().filter(each -> declares(cell, each.name(), shell)).forEach(shell::drop);
  }

  /** Whether the cell declares a top-level class of this name. */
  private static boolean declares(String cell, String name, JShell shell) {
    if (!cell.contains(name)
        || !Pattern.compile("(class|interface|enum|record)\\s+" + Pattern.quote(name) + "\\b")
            .matcher(cell)
            .find()) {
      return false;
    }
    SourceCodeAnalysis analysis = shell.sourceCodeAnalysis();
    for (var next = analysis.analyzeCompletion(cell);
        next.completeness().isComplete();
        next = analysis.analyzeCompletion(next.remaining())) {
      if (analysis.sourceToSnippets(next.source()).stream()
          .anyMatch(each -> each instanceof TypeDeclSnippet type && type.name().equals(name))) {
        return true;
      }
    }
    return false;
  }
}
