package interleave.cli.kernel;

import interleave.internal.Frames;
import interleave.internal.Host;
import interleave.internal.Listing;
import interleave.internal.grading.own.CellGrading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cell that declared a class. A kernel cuts a cell into snippets, and JShell compiles
 * each inside a class of its own, below the imports. This undoes both.
 */
public final class Cells {
  private static final String NAME = "the cell";

  /** A line of a cell, from 1. */
  record Line(Cell cell, int number) {
    String text() {
      return cell.line(number).strip();
    }
  }

  /**
   * A snippet in the class around it, which overloads share.
   *
   * @param lastLine where it ends in that class's file
   * @param offset how many more lines are above it there than in its cell
   */
  private record Part(Snippet snippet, int lastLine, int offset) {}

  private final JShell shell;
  private final Imports imports;
  private final Map<Snippet, Draft> drafts = new HashMap<>();
  private Cell running = new Cell(Cell.NONE, "", "", "");

  /** What JShell has been given last, if the kit gives it the snippets. */
  private Draft expected = new Draft(running, 0, "");

  /** Where the running cell's next snippet is looked for, if the kernel gives them. */
  private int next;

  private Cells(JShell shell) {
    this.shell = shell;
    imports = new Imports(shell);
  }

  /** Lets the explorer read the code of this kernel's cells. A snippet must be the caller. */
  public static Cells install(Object kernel) {
    JShell shell =
        (JShell)
            Fields.find(kernel, "jShell")
                .orElseGet(() -> Fields.read(Fields.read(kernel, "evaluator"), "shell"));
    Cells cells = new Cells(shell);
    shell.onSnippetEvent(event -> cells.draft(event.snippet()));
    Imports.startUp(shell).forEach(cells::draft);
    Help.addSources(shell);
    Listing.install(cells::listing);
    Frames.install(frame -> cells.line(frame).map(Line::number));
    CellClasses.expose(
        shell, StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass());
    return cells;
  }

  /** Sets a field of the kernel, so that it hands its cells to the kit. */
  public static void plant(Object kernel, String field, Object watcher) {
    Fields.write(kernel, field, watcher);
  }

  /**
   * Prepares for a cell that the kernel will run by itself, and gives the code to run for it.
   *
   * @param magics the kernel's way to turn a magic into Java
   */
  public String mend(String typed, UnaryOperator<String> magics) {
    Cell cell = begin(running().number() + 1, typed, magics);
    List<Piece> pieces = Piece.split(cell.code(), shell.sourceCodeAnalysis());
    imports.makeWayFor(cell, pieces);
    StringBuilder code = new StringBuilder();
    for (Piece piece : pieces) {
      // An import that fails now may follow a magic that fetches its library.
      boolean done = piece.kind() == Piece.Kind.IMPORT && imports.add(piece, pieces).isEmpty();
      boolean jdkLock = piece.kind() != Piece.Kind.IMPORT && imports.lockIsTheJdks(List.of(piece));
      code.append(
          done
              ? piece.source().replaceAll("\\S", " ")
              : Draft.of(cell, piece, jdkLock, imports).source());
    }
    resume(new Cell(cell.number(), cell.typed(), code.toString(), cell.home()));
    return code.toString();
  }

  /** Takes note of the cell that is about to run. */
  Cell begin(int number, String typed, UnaryOperator<String> magics) {
    CellGrading.running(typed);
    Listing.renew();
    Cell cell = Cell.of(number, Checks.withValue(typed, shell), magics);
    resume(cell);
    return cell;
  }

  synchronized void resume(Cell cell) {
    running = cell;
    next = 0;
  }

  synchronized Cell running() {
    return running;
  }

  JShell shell() {
    return shell;
  }

  Imports imports() {
    return imports;
  }

  /** Says what JShell is about to be given, and gives back what it was given before. */
  synchronized Draft expect(Draft draft) {
    Draft before = expected;
    expected = draft;
    return before;
  }

  synchronized void record(Snippet snippet, Draft draft) {
    drafts.put(snippet, draft);
  }

  /** JShell announces a snippet after it has run, so one that is unknown is in the running cell. */
  synchronized Draft draft(Snippet snippet) {
    return drafts.computeIfAbsent(snippet, unused -> locate(snippet.source()));
  }

  private Draft locate(String source) {
    if (source.equals(expected.source())) {
      return expected;
    }
    int start = running.code().indexOf(source, next);
    // The snippets of "int a, b;" have one source, and those of the start-up script are in no cell.
    start = start < 0 ? running.code().lastIndexOf(source) : start;
    if (start < 0) {
      return new Draft(new Cell(Cell.NONE, source, source, ""), 0, source);
    }
    next = Math.max(next, start + source.length());
    return new Draft(running, start, source);
  }

  /** The line of the notebook that a frame of a stack trace is in. */
  synchronized Optional<Line> line(StackTraceElement frame) {
    Object wrapper = wrapper(frame.getClassName());
    if (wrapper == null || frame.getLineNumber() < 1) {
      return Optional.empty();
    }
    Part part =
        parts(wrapper).stream()
            .reduce((above, below) -> above.lastLine() < frame.getLineNumber() ? below : above)
            .orElseThrow();
    Draft draft = draft(part.snippet());
    Cell cell = draft.cell();
    int first = cell.lineAt(draft.firstWord());
    int last = cell.lineAt(draft.start() + draft.original().stripTrailing().length());
    int line = frame.getLineNumber() - part.offset();
    // A line outside the snippet is one of those that JShell has put around it.
    return cell.number() != Cell.NONE
        ? Optional.of(new Line(cell, line < first || line > last ? first : line))
        : Optional.empty();
  }

  private @Nullable Object wrapper(String className) {
    Map<?, ?> wrappers = (Map<?, ?>) Fields.read(Fields.read(shell, "outerMap"), "classOuters");
    return wrappers.get(className.replaceFirst("^REPL\\.(\\$JShell\\$[^$]+).*", "$1"));
  }

  private synchronized Optional<Listing> listing(Class<?> type) {
    Object wrapper = wrapper(type.getName());
    if (wrapper == null) {
      return Optional.empty();
    }
    List<Part> parts = parts(wrapper);
    Part part = parts.get(0);
    if (parts.size() > 1 && part.snippet() instanceof MethodSnippet method) {
      // Overloads may come from several cells, so they are shown together.
      String wrapped = (String) Host.call(wrapper, "wrapped");
      int start = wrapped.indexOf('\n', wrapped.indexOf("\nclass $JShell$") + 1) + 1;
      String text = wrapped.substring(start, wrapped.lastIndexOf('}'));
      return Optional.of(
          new Listing("the methods named " + method.name(), Cell.lineEnds(wrapped, start), text));
    }
    return Optional.of(new Listing(NAME, part.offset(), draft(part.snippet()).cell().typed()));
  }

  private List<Part> parts(Object wrapper) {
    String whole = (String) Host.call(wrapper, "wrapped");
    List<Part> parts = new ArrayList<>();
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) Fields.read(wrapper, "wrapToSnippet")).entrySet()) {
      Object wrap = entry.getKey();
      Snippet snippet = (Snippet) entry.getValue();
      String text = (String) Host.call(wrap, "wrapped");
      int start = whole.lastIndexOf(text);
      // A variable's type and name are moved, so the snippet is measured at its end.
      int end = (Integer) Host.call(wrap, "lastSnippetIndex") - 1;
      int wrappedEnd = start + (Integer) Host.call(wrap, "snippetIndexToWrapIndex", end);
      Draft draft = draft(snippet);
      int line = draft.cell().lineAt(draft.start()) + Cell.lineEnds(snippet.source(), end);
      int lastLine = 1 + Cell.lineEnds(whole, wrappedEnd);
      parts.add(new Part(snippet, lastLine, lastLine - line));
    }
    return parts;
  }
}
