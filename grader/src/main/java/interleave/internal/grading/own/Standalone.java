package interleave.internal.grading.own;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Snippets;
import interleave.internal.grading.rules.CellImports;
import java.lang.reflect.Member;
import java.util.Set;
import java.util.stream.Stream;

/** An answer as a file that any compiler takes, in the exercise's folder or elsewhere. */
public final class Standalone {
  private Standalone() {}

  /** A cell gets its package and the imports that it needs, on its first line. */
  public static String text(Exercise exercise, Draft draft) {
    String text = draft.source().text();
    if (draft.cell() == null) {
      return text;
    }
    Snippets code = Snippets.of(text);
    Set<String> names = code.unresolved();
    StringBuilder header = new StringBuilder("package " + exercise.dir().getFileName() + "; ");
    for (String imported : CellImports.ALL) {
      if (!code.imports().contains(imported) && names.stream().anyMatch(n -> gives(imported, n))) {
        header.append("import ").append(imported).append("; ");
      }
    }
    return header + text;
  }

  private static boolean gives(String imported, String name) {
    if (!imported.endsWith("*")) {
      return imported.endsWith("." + name);
    }
    try {
      ClassLoader loader = Standalone.class.getClassLoader();
      if (!imported.startsWith("static ")) {
        return loader.getResource(imported.replace('.', '/').replace("*", name) + ".class") != null;
      }
      Class<?> type = Class.forName(imported.replaceAll("^static |\\.\\*$", ""), false, loader);
      return Stream.<Member>concat(Stream.of(type.getFields()), Stream.of(type.getMethods()))
          .anyMatch(member -> member.getName().equals(name));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("The library lacks " + imported + ".", e);
    }
  }
}
