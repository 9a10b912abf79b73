package interleave.internal.grading.mutation;

import static interleave.internal.grading.mutation.Operator.DROP_CONDITION;
import static interleave.internal.grading.mutation.Operator.SHIFT_BOUND;
import static interleave.internal.grading.mutation.Operator.SWAP_ACCESSES;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import org.jspecify.annotations.Nullable;

/** Changes loops: how often they run, where they start and end, and in which direction. */
record Loops(Source source, Methods methods, Changes changes) {

  /** Null if the tree is no loop. */
  static @Nullable StatementTree body(Tree tree) {
    return switch (tree.getKind()) {
      case WHILE_LOOP -> ((WhileLoopTree) tree).getStatement();
      case DO_WHILE_LOOP -> ((DoWhileLoopTree) tree).getStatement();
      case FOR_LOOP -> ((ForLoopTree) tree).getStatement();
      case ENHANCED_FOR_LOOP -> ((EnhancedForLoopTree) tree).getStatement();
      default -> null;
    };
  }

  void mutate(Tree tree) {
    StatementTree body = body(tree);
    if (body != null) {
      String loop = source.text(tree);
      String once = "{ if (true) { " + source.text(body) + " } break; }";
      changes.replace(DROP_CONDITION, source.span(body), once, loop, "at most once");
      changes.replace(DROP_CONDITION, source.span(tree), "{}", loop, "nothing");
    }
    if (tree instanceof MethodInvocationTree call
        && source.callee(call).equals("interleave.memory.Memory.await")) {
      String once =
          "((java.util.function.BooleanSupplier) %s).getAsBoolean()"
              .formatted(source.text(call.getArguments().get(0)));
      changes.replace(DROP_CONDITION, source.span(call), once, source.text(call), "at most once");
    }
    if (tree instanceof MethodInvocationTree call
        && source.callee(call).startsWith("java.util.stream.IntStream.range")) {
      shift(call.getArguments().get(1), " - 1");
    }
    if (tree instanceof ForLoopTree loop
        && loop.getInitializer().size() == 1
        && loop.getInitializer().get(0) instanceof VariableTree index
        && index.getInitializer() != null
        && loop.getCondition() instanceof BinaryTree test
        && source.text(test.getLeftOperand()).contentEquals(index.getName())) {
      boolean up =
          test.getKind() == Tree.Kind.LESS_THAN || test.getKind() == Tree.Kind.LESS_THAN_EQUAL;
      shift(index.getInitializer(), up ? " + 1" : " - 1");
      shift(test.getRightOperand(), up ? " - 1" : " + 1");
      reverse(loop, index, test, up);
    }
  }

  /** {@link Bounds} shifts what is or ends in a number. */
  private void shift(ExpressionTree bound, String by) {
    Tree last = bound instanceof BinaryTree sum ? sum.getRightOperand() : bound;
    if (!(last instanceof LiteralTree)) {
      changes.replace(SHIFT_BOUND, bound, source.operand(bound) + by);
    }
  }

  private void reverse(ForLoopTree loop, VariableTree index, BinaryTree test, boolean up) {
    String name = index.getName().toString();
    boolean byOne =
        loop.getUpdate().size() == 1
            && source.text(loop.getUpdate().get(0)).matches("(\\+\\+|--)\\w+|\\w+(\\+\\+|--)");
    if (!byOne || !methods.accesses(loop.getStatement())) {
      return;
    }
    boolean strict =
        test.getKind() == Tree.Kind.LESS_THAN || test.getKind() == Tree.Kind.GREATER_THAN;
    String last = source.operand(test.getRightOperand()) + (!strict ? "" : up ? " - 1" : " + 1");
    String head =
        "for (int %1$s = %2$s; %1$s %3$s %4$s; %1$s%5$s) "
            .formatted(
                name,
                last,
                up ? ">=" : "<=",
                source.text(index.getInitializer()),
                up ? "--" : "++");
    Span span = source.span(loop).until(source.span(loop.getStatement()));
    changes.replace(SWAP_ACCESSES, span, head, source.text(span), head);
  }
}
