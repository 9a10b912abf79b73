package interleave.internal.grading.rules;

import interleave.internal.grading.exercise.ByteLoader;
import interleave.internal.grading.exercise.Bytecode;
import interleave.internal.grading.exercise.Classpath;
import interleave.internal.grading.exercise.Javac;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.Rules;
import interleave.internal.grading.exercise.SourceFile;
import interleave.memory.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Turns an answer into a class that keeps the rules, or throws {@link Rejected}. */
public final class Answers {
  private static final int FAULTS_SHOWN = 8;
  private static @Nullable Javac javac;

  private Answers() {}

  public static Bytecode compile(SourceFile source) {
    Map<String, byte[]> classes = javac().compile(List.of(source));
    String main =
        classes.keySet().stream()
            .filter(name -> ("." + name).endsWith("." + source.className()))
            .findFirst()
            .orElseThrow(
                () -> new Rejected(source.name() + " has no class " + source.className() + "."));
    return Bytecode.of(main, classes);
  }

  /** Checks the bytecode, and only then loads it, apart from the grader's classes. */
  public static Class<?> load(Bytecode code, Rules rules) {
    List<ClassNode> nodes = new ArrayList<>();
    for (byte[] bytes : code.bytes().values()) {
      ClassNode node = new ClassNode();
      new ClassReader(bytes).accept(node, 0);
      nodes.add(node);
    }
    refuse(BytecodeCheck.faults(nodes, rules));
    Map<String, byte[]> guarded = new TreeMap<>();
    nodes.forEach(node -> guarded.put(node.name.replace('/', '.'), Instrumenter.guarded(node)));
    List<Class<?>> classes = new ByteLoader(guarded).classes();
    checkLoaded(classes);
    return classes.stream()
        .filter(type -> type.getName().equals(code.main()))
        .findAny()
        .orElseThrow();
  }

  /** Checks what can be checked of a class that is already loaded. */
  public static void check(Class<?> type) {
    checkLoaded(withNested(type));
  }

  private static List<Class<?>> withNested(Class<?> type) {
    List<Class<?>> all = new ArrayList<>(List.of(type));
    for (Class<?> nested : type.getDeclaredClasses()) {
      all.addAll(withNested(nested));
    }
    return all;
  }

  private static void checkLoaded(List<Class<?>> classes) {
    Guard.refill();
    List<String> faults;
    try {
      faults = LoadedCheck.faults(classes);
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (RuntimeException | Error e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new Rejected("A static initializer failed: " + cause.getMessage());
    }
    refuse(faults);
  }

  private static void refuse(List<String> faults) {
    if (!faults.isEmpty()) {
      throw new Rejected(
          "It breaks the rules.\n"
              + String.join("\n", faults.subList(0, Math.min(FAULTS_SHOWN, faults.size()))));
    }
  }

  private static synchronized Javac javac() {
    if (javac == null) {
      javac = new Javac(Classpath.of(Memory.class, Nullable.class));
    }
    return javac;
  }
}
