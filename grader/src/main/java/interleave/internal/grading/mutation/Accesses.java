package interleave.internal.grading.mutation;

import static interleave.internal.grading.mutation.Operator.DROP_ACCESS;
import static interleave.internal.grading.mutation.Operator.SWAP_ACCESSES;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Drops writes and calls, and swaps accesses that follow each other. */
record Accesses(Source source, Methods methods, Changes changes) {
  private static final Set<String> HINTS =
      Set.of("java.lang.Thread.yield", "java.lang.Thread.onSpinWait");

  /** The operator that gives the same value when the operands change places. */
  private static final Map<Tree.Kind, String> MIRRORED =
      Map.ofEntries(
          Map.entry(Tree.Kind.CONDITIONAL_AND, "&&"),
          Map.entry(Tree.Kind.CONDITIONAL_OR, "||"),
          Map.entry(Tree.Kind.AND, "&"),
          Map.entry(Tree.Kind.OR, "|"),
          Map.entry(Tree.Kind.XOR, "^"),
          Map.entry(Tree.Kind.EQUAL_TO, "=="),
          Map.entry(Tree.Kind.NOT_EQUAL_TO, "!="),
          Map.entry(Tree.Kind.LESS_THAN, ">"),
          Map.entry(Tree.Kind.LESS_THAN_EQUAL, ">="),
          Map.entry(Tree.Kind.GREATER_THAN, "<"),
          Map.entry(Tree.Kind.GREATER_THAN_EQUAL, "<="),
          Map.entry(Tree.Kind.PLUS, "+"),
          Map.entry(Tree.Kind.MULTIPLY, "*"));

  void mutate(Tree tree) {
    if (tree instanceof ExpressionStatementTree statement) {
      boolean inHead =
          source.parent(tree) instanceof ForLoopTree loop && !tree.equals(loop.getStatement());
      if (!inHead && !HINTS.contains(source.callee(statement.getExpression()))) {
        changes.replace(DROP_ACCESS, source.span(tree), "{}", source.text(tree), "nothing");
      }
    } else if (tree instanceof BlockTree block) {
      swapStatements(block.getStatements());
    } else if (tree instanceof BinaryTree pair
        && MIRRORED.containsKey(pair.getKind())
        && methods.accesses(pair.getLeftOperand())
        && methods.accesses(pair.getRightOperand())) {
      boolean logical = pair.getKind().name().startsWith("CONDITIONAL");
      Function<Tree, String> text = logical ? source::text : source::operand;
      changes.replace(
          SWAP_ACCESSES,
          pair,
          text.apply(pair.getRightOperand())
              + " "
              + MIRRORED.get(pair.getKind())
              + " "
              + text.apply(pair.getLeftOperand()));
    }
  }

  private void swapStatements(List<? extends StatementTree> statements) {
    List<? extends StatementTree> accessing =
        statements.stream().filter(methods::accesses).toList();
    for (int i = 1; i < accessing.size(); i++) {
      StatementTree first = accessing.get(i - 1);
      StatementTree second = accessing.get(i);
      if (source.span(first).start() == source.span(second).start()) {
        swapDeclarators((VariableTree) first, (VariableTree) second);
      } else {
        swap(whole(first, statements), whole(second, statements), second);
      }
    }
  }

  /** The variables of {@code int a = 1, b = 2;} are statements that start at the same place. */
  private Span whole(StatementTree statement, List<? extends StatementTree> statements) {
    int start = source.span(statement).start();
    return statements.stream()
        .map(source::span)
        .filter(span -> span.start() == start)
        .reduce(Span::through)
        .orElseThrow();
  }

  private void swapDeclarators(VariableTree first, VariableTree second) {
    Span one = declarator(first);
    Span two = declarator(second);
    String between = source.text(new Span(one.end(), two.start()));
    String swapped = source.text(two) + between + source.text(one);
    changes.replace(
        SWAP_ACCESSES, one.through(two), swapped, source.text(one.through(two)), swapped);
  }

  private Span declarator(VariableTree variable) {
    Span value = source.span(variable.getInitializer());
    String text = source.file().text();
    return new Span(
        text.lastIndexOf(variable.getName().toString(), text.lastIndexOf('=', value.start())),
        value.end());
  }

  /** Moves the first statement down: past the second, or only past what that evaluates first. */
  private void swap(Span first, Span second, StatementTree statement) {
    String moved = source.text(first);
    String between = source.text(new Span(first.end(), second.start()));
    ExpressionTree head =
        statement instanceof IfTree branch
            ? Source.bare(branch.getCondition())
            : statement instanceof ReturnTree result ? result.getExpression() : null;
    if (head != null && methods.accesses(head)) {
      Span span = source.span(head);
      String swapped =
          "%s var early = %s; %s %searly%s"
              .formatted(
                  between,
                  source.text(head),
                  moved,
                  source.text(second.until(span)),
                  source.text(new Span(span.end(), second.end())));
      changes.replace(
          SWAP_ACCESSES, first.through(second), swapped, moved, "after " + source.text(head));
    } else {
      changes.replace(
          SWAP_ACCESSES,
          first.through(second),
          between + source.text(second) + " " + moved,
          moved,
          "after " + source.text(second));
    }
  }
}
