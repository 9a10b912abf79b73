package interleave.internal.grading.mutation;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import interleave.internal.grading.exercise.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Collects the changes that the operators make to one method, and names them. */
final class Changes {
  private static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile(
          "(\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+')|//[^\\n]*|(?s:/\\*.*?\\*/)");

  private final Source source;
  private final MethodTree method;
  private final List<Mutant> mutants = new ArrayList<>();

  Changes(Source source, MethodTree method) {
    this.source = source;
    this.method = method;
  }

  List<Mutant> mutants() {
    return List.copyOf(mutants);
  }

  /** Replaces a part of a statement. The name shows the statement before and after. */
  void replace(Operator operator, Tree tree, String replacement) {
    Span span = source.span(tree);
    Span shown = surroundings(tree);
    String after =
        source.text(shown.until(span))
            + replacement
            + source.text(new Span(span.end(), shown.end()));
    replace(operator, span, replacement, source.text(shown), after);
  }

  /** Replaces any text, and names the change in other words. */
  void replace(Operator operator, Span span, String replacement, String before, String after) {
    String text = source.file().text();
    add(
        operator,
        span.start(),
        text.substring(0, span.start()) + replacement + text.substring(span.end()),
        before,
        after);
  }

  /** Adds a mutant whose whole text is given. */
  void add(Operator operator, int position, String text, String before, String after) {
    String file = source.file().name();
    String name =
        file + " " + method.getName() + ": " + brief(before) + Mutant.ARROW + brief(after);
    mutants.add(new Mutant(operator, source.line(position), name, new SourceFile(file, text)));
  }

  /** The simple statement that holds the tree, or the head of an {@code if} or a loop. */
  private Span surroundings(Tree tree) {
    Tree parent = source.parent(tree);
    if (parent instanceof CaseTree || parent instanceof DoWhileLoopTree) {
      return source.span(tree);
    }
    Tree body = parent instanceof IfTree branch ? branch.getThenStatement() : Loops.body(parent);
    if (body != null) {
      return source.span(parent).until(source.span(body));
    }
    boolean whole =
        parent instanceof StatementTree
            && source.isWritten(parent)
            && !(source.parent(parent) instanceof ForLoopTree loop
                && !parent.equals(loop.getStatement()));
    return whole ? source.span(parent) : surroundings(parent);
  }

  /** On one line, without comments or the insides of blocks. */
  private static String brief(String code) {
    String plain = LITERAL_OR_COMMENT.matcher(code).replaceAll("$1");
    StringBuilder shown = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < plain.length(); i++) {
      char next = plain.charAt(i);
      if (next == '{') {
        shown.append(depth++ == 0 ? "{...}" : "");
      } else if (next == '}') {
        depth--;
      } else if (depth == 0) {
        shown.append(next);
      }
    }
    return shown
        .toString()
        .replaceAll("\\s+", " ")
        .replace("( ", "(")
        .replaceAll(" \\.(?=\\w)", ".")
        .strip();
  }
}
