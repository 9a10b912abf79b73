package interleave.internal.grading.mutation;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Which of a solution's methods do its work, and which of its code touches shared memory. */
final class Methods {
  private static final Set<String> OF_OBJECT = Set.of("toString", "hashCode", "equals");

  private static final Pattern ACCESS =
      Pattern.compile(
          "interleave\\.memory\\.(Register\\.|RmwRegister\\.|Lock\\.|Memory\\.(await|retry|doorway)).*"
              + "|interleave\\..*\\.(Snapshot|FifoQueue)\\..*|java\\.util\\.concurrent\\..*");

  private final Source source;

  Methods(Source source) {
    this.source = source;
  }

  /** The class with the file's name, or else the public one, or else the first. */
  ClassTree main() {
    return source.within(source.unit(), ClassTree.class).stream()
        .filter(source.unit().getTypeDecls()::contains)
        .min(
            Comparator.comparing(
                    (ClassTree type) ->
                        !type.getSimpleName().contentEquals(source.file().className()))
                .thenComparing(type -> !type.getModifiers().getFlags().contains(Modifier.PUBLIC)))
        .orElseThrow();
  }

  /** The methods that a grader can call. */
  List<MethodTree> operations() {
    return of(main()).stream()
        .filter(method -> !isConstructor(method))
        .filter(method -> !OF_OBJECT.contains(method.getName().toString()))
        .filter(
            method ->
                Collections.disjoint(
                    method.getModifiers().getFlags(), Set.of(Modifier.PRIVATE, Modifier.STATIC)))
        .toList();
  }

  List<MethodTree> constructors() {
    return of(main()).stream().filter(Methods::isConstructor).toList();
  }

  /** The operations and what they may call, in the file's order. The rest only sets things up. */
  List<MethodTree> working() {
    Set<Tree> reached = new HashSet<>();
    operations().forEach(operation -> reach(operation, reached));
    return all().stream().filter(reached::contains).toList();
  }

  /** Whether the code, or a method that it calls, touches a cell or a shared field or array. */
  boolean accesses(Tree code) {
    Set<Tree> reached = new HashSet<>();
    reach(code, reached);
    return reached.stream().flatMap(tree -> source.within(tree).stream()).anyMatch(this::isAccess);
  }

  private boolean isAccess(Tree tree) {
    if (tree instanceof ArrayAccessTree access) {
      return isField(access.getExpression());
    }
    Element named = named(tree);
    if (named == null) {
      return false;
    }
    return named.getKind() == ElementKind.FIELD
        ? !named.getModifiers().contains(Modifier.FINAL)
        : named.getKind() == ElementKind.METHOD
            && ACCESS.matcher(named.getEnclosingElement() + "." + named.getSimpleName()).matches();
  }

  /** Whether it is a field, or an element of an array in a field. */
  boolean isField(ExpressionTree tree) {
    if (tree instanceof ArrayAccessTree access) {
      return isField(access.getExpression());
    }
    Element named = named(tree);
    return named != null && named.getKind() == ElementKind.FIELD;
  }

  private void reach(Tree code, Set<Tree> reached) {
    if (!reached.add(code)) {
      return;
    }
    for (Tree tree : source.within(code)) {
      if (source.declaration(named(tree)) instanceof MethodTree called) {
        // By name, since the call may reach another class's version of the method.
        all().stream()
            .filter(method -> method.getName().equals(called.getName()) && !isConstructor(method))
            .forEach(method -> reach(method, reached));
      }
    }
  }

  private @Nullable Element named(Tree tree) {
    boolean names =
        tree instanceof IdentifierTree
            || tree instanceof MemberSelectTree
            || tree instanceof MemberReferenceTree;
    return names ? source.element(tree) : null;
  }

  private List<MethodTree> all() {
    return source.within(source.unit(), ClassTree.class).stream()
        .flatMap(type -> of(type).stream())
        .toList();
  }

  private List<MethodTree> of(ClassTree type) {
    return type.getMembers().stream()
        .filter(
            member ->
                member instanceof MethodTree method
                    && method.getBody() != null
                    && source.isWritten(method))
        .map(MethodTree.class::cast)
        .toList();
  }

  private static boolean isConstructor(MethodTree method) {
    return method.getName().contentEquals("<init>");
  }
}
