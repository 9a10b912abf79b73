package interleave.internal.grading.mutation;

import static interleave.internal.grading.mutation.Operator.COMPARE_BOXES;
import static interleave.internal.grading.mutation.Operator.VALUE_FOR_STAMP;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Compares the wrong thing: values in place of their stamps, or boxes in place of numbers. */
record Comparisons(Source source, Changes changes) {
  private static final String NUMBER_BOX = "java\\.lang\\.(Integer|Long)";
  private static final Pattern STAMP =
      Pattern.compile("(?i).*(stamp|version|seq|label|tag|time|round|count).*");

  void mutate(Tree tree) {
    if (tree instanceof BinaryTree test && test.getKind().name().matches(".*(EQUAL|THAN).*")) {
      String values = withValues(test);
      if (!values.equals(source.text(test))) {
        changes.replace(VALUE_FOR_STAMP, test, values);
      }
      if (test.getKind().name().endsWith("EQUAL_TO")
          && wasBoxed(test.getLeftOperand())
          && wasBoxed(test.getRightOperand())) {
        String sign = test.getKind() == Tree.Kind.EQUAL_TO ? " == " : " != ";
        changes.replace(
            COMPARE_BOXES, test, box(test.getLeftOperand()) + sign + box(test.getRightOperand()));
      }
    } else if (tree instanceof MethodInvocationTree call) {
      mutateCall(call);
    }
  }

  private void mutateCall(MethodInvocationTree call) {
    String callee = source.callee(call);
    List<? extends ExpressionTree> args = call.getArguments();
    if (callee.equals("interleave.registers.Stamped.max")) {
      String byValue =
          "((java.util.function.BinaryOperator<%s>) (one, two) -> two.value().compareTo(one.value()) > 0 ? two : one).apply"
              .formatted(source.typeMirror(call));
      changes.replace(
          VALUE_FOR_STAMP,
          source.span(call.getMethodSelect()),
          byValue,
          source.text(call),
          "the greater value");
    } else if (callee.equals("java.util.Objects.equals")) {
      mutateEquals(call, args.get(0), args.get(1));
    } else if (callee.endsWith(".equals")
        && args.size() == 1
        && call.getMethodSelect() instanceof MemberSelectTree select) {
      mutateEquals(call, select.getExpression(), args.get(0));
    }
  }

  private void mutateEquals(Tree call, ExpressionTree left, ExpressionTree right) {
    if (source.type(left).matches(NUMBER_BOX)) {
      changes.replace(COMPARE_BOXES, call, "(" + box(left) + " == " + box(right) + ")");
    }
    String value = valueOf(left);
    if (value != null) {
      changes.replace(
          VALUE_FOR_STAMP,
          call,
          "java.util.Objects.equals(%1$s.%3$s, %2$s.%3$s)"
              .formatted(source.operand(left), source.operand(right), value));
    }
  }

  /** The comparison's text, with each stamp in it replaced by the value that it stamps. */
  private String withValues(BinaryTree test) {
    StringBuilder text = new StringBuilder();
    int done = source.span(test).start();
    for (MemberSelectTree select : source.within(test, MemberSelectTree.class)) {
      String value = valueOf(select.getExpression());
      int from = source.span(select.getExpression()).end();
      if (value != null && from >= done && STAMP.matcher(select.getIdentifier()).matches()) {
        boolean called =
            source.parent(select) instanceof MethodInvocationTree call
                && call.getMethodSelect().equals(select);
        text.append(source.text(new Span(done, from))).append('.').append(value);
        done = source.span(called ? source.parent(select) : select).end();
      }
    }
    return text + source.text(new Span(done, source.span(test).end()));
  }

  /** How to get the value out of a stamped value, or null if the expression is none. */
  private @Nullable String valueOf(ExpressionTree stamped) {
    if (!(source.typeMirror(stamped) instanceof DeclaredType type)) {
      return null;
    }
    List<String> fields =
        ElementFilter.fieldsIn(type.asElement().getEnclosedElements()).stream()
            .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
            .map(field -> field.getSimpleName().toString())
            .toList();
    if (type.toString().startsWith("java.")
        || fields.stream().noneMatch(STAMP.asMatchPredicate())) {
      return null;
    }
    String value =
        fields.contains("value")
            ? "value"
            : fields.stream().filter(STAMP.asMatchPredicate().negate()).findFirst().orElse(null);
    return value != null && type.asElement().getKind() == ElementKind.RECORD ? value + "()" : value;
  }

  /** A number in a box, or a variable that was taken from one and could have been declared so. */
  private boolean wasBoxed(ExpressionTree tree) {
    return source.type(tree).matches(NUMBER_BOX)
        || (tree instanceof IdentifierTree
            && source.declaration(source.element(tree)) instanceof VariableTree variable
            && variable.getInitializer() != null
            && source.type(variable.getInitializer()).matches(NUMBER_BOX));
  }

  /** A fresh box, as after any arithmetic: only those of small numbers are shared. */
  private String box(ExpressionTree number) {
    boolean wide = source.type(number).matches("long|java\\.lang\\.Long");
    return (wide ? "Long" : "Integer") + ".valueOf(" + source.text(number) + ")";
  }
}
