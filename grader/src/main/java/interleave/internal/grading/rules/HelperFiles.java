package interleave.internal.grading.rules;

import interleave.internal.grading.exercise.Snippets;
import interleave.internal.grading.exercise.SourceFile;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java files that lie beside an answer, and may declare classes that it uses. */
public final class HelperFiles {
  private final Map<String, Snippets> files = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  /** {@code path} has slashes. */
  public void add(String path, Snippets code) {
    files.put(path, code);
  }

  /** The paths of those that no answer has needed so far. */
  public List<String> unused() {
    return files.keySet().stream().filter(path -> !used.contains(path)).toList();
  }

  /** The answer, followed by the classes that it needs. Its own lines keep their numbers. */
  public SourceFile joined(String path, SourceFile answer) {
    SourceFile joined = answer;
    Set<String> taken = new HashSet<>();
    for (String next = needed(path, joined, taken);
        next != null;
        next = needed(path, joined, taken)) {
      Snippets helper = Objects.requireNonNull(files.get(next));
      StringBuilder text = new StringBuilder(CellImports.added(helper.imports(), joined).text());
      helper
          .types()
          .forEach(type -> text.append('\n').append(helper.text(), type.from(), type.to()));
      joined = new SourceFile(answer.name(), text + "\n");
      taken.add(next);
    }
    used.addAll(taken);
    return joined;
  }

  /** A file with a class that the answer lacks: from the answer's own folder, if there is one. */
  private @Nullable String needed(String path, SourceFile answer, Set<String> taken) {
    if (files.isEmpty()) {
      return null;
    }
    Set<String> lacking = Snippets.of(answer.text()).unresolved();
    return files.entrySet().stream()
        .filter(file -> !taken.contains(file.getKey()))
        .filter(
            file ->
                file.getValue().types().stream()
                    .map(Snippets.Type::name)
                    .anyMatch(name -> lacking.contains(name) && CellImports.giving(name).isEmpty()))
        .map(Map.Entry::getKey)
        .max(Comparator.comparing(file -> folder(file).equals(folder(path))))
        .orElse(null);
  }

  private static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
