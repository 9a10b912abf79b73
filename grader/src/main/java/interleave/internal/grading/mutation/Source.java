package interleave.internal.grading.mutation;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import interleave.internal.grading.exercise.Classpath;
import interleave.internal.grading.exercise.Javac;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.rules.CellImports;
import interleave.memory.Memory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** A solution's text with its syntax tree and types. */
final class Source {
  private static final Javac JAVAC = new Javac(Classpath.of(Memory.class, Nullable.class));

  private final SourceFile file;
  private final CompilationUnitTree unit;
  private final Trees trees;
  private final DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();

  /** A solution that leaves out imports, as an answer may, gets a cell's on the same line. */
  static Source of(SourceFile file) {
    Source plain = new Source(file);
    if (plain.problems.getDiagnostics().stream()
        .noneMatch(d -> d.getKind() == Diagnostic.Kind.ERROR)) {
      return plain;
    }
    return new Source(CellImports.addedTo(file));
  }

  private Source(SourceFile file) {
    this.file = file;
    JavaFileObject input =
        new SimpleJavaFileObject(
            URI.create("memory:///" + file.name()), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return file.text();
          }
        };
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    Writer.nullWriter(),
                    JAVAC.into(new HashMap<>()),
                    problems,
                    List.of("-proc:none"),
                    null,
                    List.of(input));
    try {
      unit = task.parse().iterator().next();
      task.analyze();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    trees = Trees.instance(task);
  }

  SourceFile file() {
    return file;
  }

  CompilationUnitTree unit() {
    return unit;
  }

  /** The tree and all that is written inside it, parents first. */
  List<Tree> within(Tree root) {
    List<Tree> found = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null && isWritten(tree)) {
          found.add(tree);
        }
        return super.scan(tree, null);
      }
    }.scan(root, null);
    return found;
  }

  <T extends Tree> List<T> within(Tree root, Class<T> kind) {
    return within(root).stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** False for what the compiler adds, such as a call of {@code super()}. */
  boolean isWritten(Tree tree) {
    return span(tree).start() >= 0 && span(tree).end() > span(tree).start();
  }

  Span span(Tree tree) {
    SourcePositions positions = trees.getSourcePositions();
    return new Span(
        (int) positions.getStartPosition(unit, tree), (int) positions.getEndPosition(unit, tree));
  }

  String text(Tree tree) {
    return text(span(tree));
  }

  String text(Span span) {
    return file.text().substring(span.start(), span.end());
  }

  /** The expression's text, in parentheses if an operator next to it could split it. */
  String operand(Tree tree) {
    boolean loose =
        tree instanceof BinaryTree
            || tree instanceof ConditionalExpressionTree
            || tree instanceof InstanceOfTree
            || tree instanceof AssignmentTree;
    return loose ? "(" + text(tree) + ")" : text(tree);
  }

  int line(int position) {
    return (int) unit.getLineMap().getLineNumber(position);
  }

  Tree parent(Tree tree) {
    return path(tree).getParentPath().getLeaf();
  }

  /** The variable, method or class that the tree declares or names. */
  @Nullable Element element(Tree tree) {
    return trees.getElement(path(tree));
  }

  @Nullable Tree declaration(@Nullable Element element) {
    return element == null ? null : trees.getTree(element);
  }

  /** The type's full name without its arguments, such as {@code int} or {@code java.util.List}. */
  String type(Tree tree) {
    TypeMirror type = trees.getTypeMirror(path(tree));
    if (type instanceof DeclaredType declared) {
      return declared.asElement().toString();
    }
    return type == null ? "" : type.getKind().name().toLowerCase(Locale.ROOT);
  }

  @Nullable TypeMirror typeMirror(Tree tree) {
    return trees.getTypeMirror(path(tree));
  }

  /** The method that is called, after its class's full name, such as {@code java.lang.Math.max}. */
  String callee(Tree tree) {
    Element method = tree instanceof MethodInvocationTree ? element(tree) : null;
    return method == null ? "" : method.getEnclosingElement() + "." + method.getSimpleName();
  }

  static ExpressionTree bare(ExpressionTree tree) {
    return tree instanceof ParenthesizedTree outer ? bare(outer.getExpression()) : tree;
  }

  private TreePath path(Tree tree) {
    return TreePath.getPath(unit, tree);
  }
}
