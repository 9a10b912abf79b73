package interleave.internal.grading.mutation;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.rules.Answers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** Makes the mutants of one solution. */
final class Mutator {
  private final Source source;
  private final Methods methods;
  private final Sizes sizes;

  Mutator(SourceFile solution) {
    source = Source.of(solution);
    methods = new Methods(source);
    sizes = new Sizes(source, methods);
  }

  Sizes sizes() {
    return sizes;
  }

  /** Those that compile, and to other code than the solution and each other. */
  List<Mutant> mutants(Map<String, Set<Integer>> usedSizes) {
    Set<String> seen = new HashSet<>(Set.of(code(source.file())));
    List<Mutant> distinct = new ArrayList<>();
    for (Mutant mutant : candidates(usedSizes)) {
      try {
        if (seen.add(code(mutant.source()))) {
          distinct.add(mutant);
        }
      } catch (Rejected doesNotCompile) {
        // Nobody could hand it in.
      }
    }
    return distinct;
  }

  /** Every change, whether it compiles or not. */
  List<Mutant> candidates(Map<String, Set<Integer>> usedSizes) {
    List<Mutant> all = new ArrayList<>();
    for (MethodTree method : methods.working()) {
      Changes changes = new Changes(source, method);
      List<Tree> trees = new ArrayList<>(source.within(method.getBody()));
      source
          .within(method, ThrowTree.class)
          .forEach(message -> trees.removeAll(source.within(message)));
      for (Tree tree : trees) {
        new Conditions(source, changes).mutate(tree);
        new Loops(source, methods, changes).mutate(tree);
        new Accesses(source, methods, changes).mutate(tree);
        new Bounds(source, methods, changes).mutate(tree);
        new Comparisons(source, changes).mutate(tree);
      }
      if (methods.operations().contains(method)) {
        sizes.returnEarly(method, usedSizes, changes);
      }
      all.addAll(changes.mutants());
    }
    return numbered(all);
  }

  /** The same change at a second place in a method is called "... (2)". */
  private static List<Mutant> numbered(List<Mutant> mutants) {
    Map<String, Integer> counts = new HashMap<>();
    List<Mutant> numbered = new ArrayList<>();
    for (Mutant mutant : mutants) {
      int count = counts.merge(mutant.key(), 1, Integer::sum);
      String name = count == 1 ? mutant.name() : mutant.name() + " (" + count + ")";
      numbered.add(new Mutant(mutant.operator(), mutant.line(), name, mutant.source()));
    }
    return numbered;
  }

  /** The class files, without line numbers and variables' names. */
  private static String code(SourceFile file) {
    StringBuilder code = new StringBuilder();
    for (byte[] bytes : Answers.compile(file).bytes().values()) {
      ClassWriter bare = new ClassWriter(0);
      new ClassReader(bytes).accept(bare, ClassReader.SKIP_DEBUG);
      code.append(new String(bare.toByteArray(), StandardCharsets.ISO_8859_1));
    }
    return code.toString();
  }
}
