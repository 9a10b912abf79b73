package interleave.internal.grading.run;

import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.run.Suite.Item;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads a grader's tests from its class files, which unlike reflection keep the source's order. */
final class Items {
  private static final String TEST = "Lorg/junit/jupiter/api/Test;";
  private static final String TITLE = "Lorg/junit/jupiter/api/DisplayName;";
  private static final String POINTS = "Linterleave/grader/Points;";

  private Items() {}

  /** Classes outside {@code visiblePackage} are hidden graders. */
  static List<Item> of(Collection<byte[]> classes, String visiblePackage) {
    List<Item> items = new ArrayList<>();
    for (byte[] bytes : classes) {
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
      String name = type.name.replace('/', '.');
      boolean hidden = name.startsWith(visiblePackage + ".hidden.");
      if (!hidden && !name.matches(visiblePackage + "\\.[^.]+")) {
        throw new Rejected(
            "%s belongs in the package %s, or in %s.hidden if it is in that folder."
                .formatted(name, visiblePackage, visiblePackage));
      }
      type.methods.forEach(method -> add(items, name, method, hidden));
    }
    items.sort(Comparator.comparing(Item::hidden));
    check(items);
    return List.copyOf(items);
  }

  /** The tests of a larger search, whose points and needs are ignored. */
  static List<Item> larger(Collection<byte[]> classes, String wantedPackage) {
    List<Item> items = new ArrayList<>();
    for (byte[] bytes : classes) {
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
      String name = type.name.replace('/', '.');
      if (!name.startsWith(wantedPackage + ".")) {
        throw new Rejected(name + " belongs in the package " + wantedPackage + ".");
      }
      for (MethodNode method : type.methods) {
        Map<String, Object> values = annotations(method);
        if (values.containsKey(TEST)) {
          items.add(new Item(name, method.name, title(method, values), 1, List.of(), false));
        }
      }
    }
    if (items.isEmpty()) {
      throw new Rejected("It has no test.");
    }
    check(items);
    return List.copyOf(items);
  }

  private static String title(MethodNode method, Map<String, Object> values) {
    return values.getOrDefault(TITLE + "value", spaced(method.name)).toString();
  }

  private static Map<String, Object> annotations(MethodNode method) {
    Map<String, Object> values = new HashMap<>();
    for (AnnotationNode annotation : orEmpty(method.visibleAnnotations)) {
      values.put(annotation.desc, annotation);
      List<Object> pairs = orEmpty(annotation.values);
      for (int i = 0; i < pairs.size(); i += 2) {
        values.put(annotation.desc + pairs.get(i), pairs.get(i + 1));
      }
    }
    return values;
  }

  private static void add(List<Item> items, String className, MethodNode method, boolean hidden) {
    Map<String, Object> values = annotations(method);
    if (values.containsKey(TEST) != values.containsKey(POINTS)) {
      throw new Rejected(method.name + " needs both @Test and @Points.");
    }
    if (values.get(POINTS + "value") instanceof Integer points) {
      List<?> needs = (List<?>) values.getOrDefault(POINTS + "needs", List.of());
      List<String> names = needs.stream().map(String::valueOf).toList();
      items.add(new Item(className, method.name, title(method, values), points, names, hidden));
    }
  }

  private static <T> List<T> orEmpty(List<T> list) {
    return Objects.requireNonNullElse(list, List.of());
  }

  /** mutualExclusion becomes "Mutual exclusion". */
  private static String spaced(String method) {
    String words = method.replaceAll("(?<=[a-z])(?=[A-Z0-9])|_", " ").toLowerCase(Locale.ROOT);
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static void check(List<Item> items) {
    Map<String, Item> byMethod = new HashMap<>();
    for (Item item : items) {
      if (byMethod.put(item.method(), item) != null) {
        throw new Rejected("Two tests are called " + item.method() + ".");
      }
      if (item.points() < 0) {
        throw new Rejected(item.method() + " has negative points.");
      }
    }
    for (Item item : items) {
      for (String need : item.needs()) {
        Item needed = byMethod.get(need);
        if (needed == null || (needed.hidden() && !item.hidden())) {
          throw new Rejected(
              item.method() + " needs " + need + ", which is no test, or a hidden one.");
        }
      }
    }
    if (items.stream().noneMatch(item -> !item.hidden() && item.points() > 0)) {
      throw new Rejected("It has no visible test with points.");
    }
  }
}
