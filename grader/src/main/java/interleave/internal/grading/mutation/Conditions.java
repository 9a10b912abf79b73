package interleave.internal.grading.mutation;

import static interleave.internal.grading.mutation.Operator.DROP_CONDITION;
import static interleave.internal.grading.mutation.Operator.FLIP_CONDITION;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.WhileLoopTree;

/** Flips conditions, and drops them in whole or in part. */
record Conditions(Source source, Changes changes) {

  void mutate(Tree tree) {
    if (tree instanceof IfTree branch) {
      choice(branch.getCondition());
    } else if (tree instanceof ConditionalExpressionTree branch) {
      choice(branch.getCondition());
    } else if (tree instanceof WhileLoopTree loop) {
      flip(loop.getCondition());
    } else if (tree instanceof DoWhileLoopTree loop) {
      flip(loop.getCondition());
    } else if (tree instanceof ReturnTree result && result.getExpression() != null) {
      flip(result.getExpression());
    } else if (tree instanceof LambdaExpressionTree lambda
        && lambda.getBody() instanceof ExpressionTree result) {
      flip(result);
    } else if (tree instanceof LiteralTree literal && literal.getValue() instanceof Boolean value) {
      // What an attempt of memory.retry holds is seldom looked at, and an endless loop must stay
      // so.
      Tree parent = source.parent(tree);
      if (!source.callee(parent).equals("java.util.Optional.of")
          && !(parent instanceof ParenthesizedTree)) {
        changes.replace(FLIP_CONDITION, tree, String.valueOf(!value));
      }
    } else if (tree instanceof BinaryTree both && isLogical(both)) {
      String left = source.text(both.getLeftOperand());
      String right = source.text(both.getRightOperand());
      changes.replace(DROP_CONDITION, both, left);
      changes.replace(DROP_CONDITION, both, right);
      boolean and = both.getKind() == Tree.Kind.CONDITIONAL_AND;
      changes.replace(FLIP_CONDITION, both, left + (and ? " || " : " && ") + right);
    }
  }

  private static boolean isLogical(Tree tree) {
    return tree.getKind() == Tree.Kind.CONDITIONAL_AND
        || tree.getKind() == Tree.Kind.CONDITIONAL_OR;
  }

  private void choice(ExpressionTree condition) {
    flip(condition);
    changes.replace(DROP_CONDITION, Source.bare(condition), "true");
    changes.replace(DROP_CONDITION, Source.bare(condition), "false");
  }

  private void flip(ExpressionTree tree) {
    ExpressionTree condition = Source.bare(tree);
    if (condition instanceof LiteralTree
        || !source.type(condition).matches("boolean|java\\.lang\\.Boolean")) {
      return;
    }
    String flipped =
        condition instanceof UnaryTree not
            ? source.text(not.getExpression())
            : "!" + source.operand(condition);
    changes.replace(FLIP_CONDITION, condition, flipped);
  }
}
