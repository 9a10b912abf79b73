package interleave.internal.grading.mutation;

import static interleave.internal.grading.mutation.Operator.SHIFT_BOUND;
import static interleave.internal.grading.mutation.Operator.WRAP_COUNTER;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.List;
import java.util.Map;

/** Shifts comparisons and numbers by one, and wraps counters. */
record Bounds(Source source, Methods methods, Changes changes) {
  /** A few calls reach the first, and only a long run the second. */
  private static final List<Integer> MODULI = List.of(5, 64);

  private static final Map<Tree.Kind, String> SHIFTED =
      Map.of(
          Tree.Kind.LESS_THAN, " <= ",
          Tree.Kind.LESS_THAN_EQUAL, " < ",
          Tree.Kind.GREATER_THAN, " >= ",
          Tree.Kind.GREATER_THAN_EQUAL, " > ");

  void mutate(Tree tree) {
    if (tree instanceof BinaryTree test && SHIFTED.containsKey(test.getKind())) {
      changes.replace(
          SHIFT_BOUND,
          test,
          source.text(test.getLeftOperand())
              + SHIFTED.get(test.getKind())
              + source.text(test.getRightOperand()));
    } else if (tree instanceof LiteralTree literal
        && literal.getValue() instanceof Integer number) {
      changes.replace(SHIFT_BOUND, literal, String.valueOf(number + 1));
      if (number != 0) {
        changes.replace(SHIFT_BOUND, literal, String.valueOf(number - 1));
      }
    } else if (tree instanceof BinaryTree sum && isCount(sum)) {
      wrapSum(sum);
    } else if (tree instanceof UnaryTree step && step.getKind().name().endsWith("INCREMENT")) {
      wrapStep(step, step.getExpression());
    } else if (tree instanceof CompoundAssignmentTree step
        && step.getKind() == Tree.Kind.PLUS_ASSIGNMENT
        && isOne(step.getExpression())) {
      wrapStep(step, step.getVariable());
    }
  }

  /** One more than something that can grow, which a size or a thread's id cannot. */
  private boolean isCount(BinaryTree sum) {
    if (sum.getKind() != Tree.Kind.PLUS || !source.type(sum).matches("int|long")) {
      return false;
    }
    boolean oneLast = isOne(sum.getRightOperand());
    ExpressionTree counted = oneLast ? sum.getLeftOperand() : sum.getRightOperand();
    boolean fixed =
        (methods.isField(counted) && !methods.accesses(counted))
            || counted instanceof BinaryTree
            || source.callee(counted).matches(".*\\.(threads|me|size|ThreadID\\.get)")
            || source.parent(source.parent(sum)) instanceof ForLoopTree;
    return (oneLast || isOne(sum.getLeftOperand())) && !fixed;
  }

  private static boolean isOne(Tree tree) {
    return tree instanceof LiteralTree literal
        && literal.getValue() instanceof Number number
        && number.doubleValue() == 1;
  }

  private void wrapSum(BinaryTree sum) {
    Tree outer =
        source.parent(sum) instanceof ParenthesizedTree around ? source.parent(around) : sum;
    // What wraps round already needs a large size to reach the second modulus, not a long run.
    for (int modulus : outer.getKind() == Tree.Kind.REMAINDER ? MODULI.subList(0, 1) : MODULI) {
      changes.replace(WRAP_COUNTER, sum, "(%s) %% %d".formatted(source.text(sum), modulus));
    }
  }

  private void wrapStep(ExpressionTree step, ExpressionTree counter) {
    if (!methods.isField(counter)) {
      return;
    }
    for (int modulus : MODULI) {
      String wrapped = "%1$s = (%1$s + 1) %% %2$d".formatted(source.text(counter), modulus);
      if (source.parent(step) instanceof ExpressionStatementTree) {
        changes.replace(WRAP_COUNTER, step, wrapped);
      } else if (step.getKind() == Tree.Kind.POSTFIX_INCREMENT) {
        changes.replace(
            WRAP_COUNTER, step, "(((%s) + %d) %% %d)".formatted(wrapped, modulus - 1, modulus));
      } else {
        changes.replace(WRAP_COUNTER, step, "(" + wrapped + ")");
      }
    }
  }
}
