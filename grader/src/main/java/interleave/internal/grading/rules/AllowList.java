package interleave.internal.grading.rules;

import interleave.internal.grading.exercise.Resources;
import interleave.internal.grading.exercise.Rules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The classes and members that an answer may name: allowed.txt, and the exercise's rules. */
final class AllowList {
  private static final String MEMORY = "interleave.memory.Memory";
  private static final Map<String, Predicate<String>> COMMON = load();

  /** The kind of cell that each of Memory's methods makes. */
  private static final Map<String, String> MAKES =
      Map.of(
          "safe", "safe", "regular", "regular", "atomic", "atomic", "array", "atomic", "rmw", "rmw",
          "lock", "lock");

  private final Rules rules;

  AllowList(Rules rules) {
    this.rules = rules;
  }

  boolean allows(String type) {
    return members(type) != null;
  }

  boolean allows(String type, String member) {
    Predicate<String> members = members(type);
    return members != null
        && members.test(member)
        && !refusedEverywhere(member)
        && !makesForbiddenCell(type, member);
  }

  /** Inherited or declared all over the JDK. They reach threads, monitors or the call stack. */
  private static boolean refusedEverywhere(String member) {
    return member.startsWith("parallel")
        || member.startsWith("synchronized")
        || Set.of("wait", "notify", "notifyAll", "finalize", "getStackTrace").contains(member);
  }

  private boolean makesForbiddenCell(String type, String member) {
    String kind = type.equals(MEMORY) ? MAKES.get(member) : null;
    return kind != null && !rules.cells().contains(kind);
  }

  /** What to write instead, or why it is not allowed. */
  String advice(String type, String member) {
    if (makesForbiddenCell(type, member)) {
      return rules.sentence();
    }
    if (type.startsWith("java.util.concurrent") || type.equals("java.lang.ThreadLocal")) {
      return "Take cells, locks and locals from the memory.";
    }
    if (type.contains("Random") || Set.of("random", "nanoTime", "shuffle").contains(member)) {
      return "An answer must do the same on every run.";
    }
    if (type.startsWith("interleave.") && !type.equals(MEMORY)) {
      return "Work out the answer without this part of the library.";
    }
    return "An answer computes with plain Java and the memory that it is given.";
  }

  private @Nullable Predicate<String> members(String type) {
    if (rules.allow().stream().anyMatch(name -> (type + "$").startsWith(name + "$"))) {
      return member -> true;
    }
    String anyInPackage = type.substring(0, type.lastIndexOf('.') + 1) + "*";
    return COMMON.getOrDefault(type, COMMON.get(anyInPackage));
  }

  private static Map<String, Predicate<String>> load() {
    Map<String, Predicate<String>> classes = new HashMap<>();
    String prefix = "";
    for (String line : Resources.text(AllowList.class, "allowed.txt").lines().toList()) {
      if (line.isBlank() || line.strip().startsWith("#")) {
        continue;
      }
      if (!line.startsWith(" ")) {
        prefix = line.strip() + ".";
        continue;
      }
      List<String> words = List.of(line.strip().split("[: ]+"));
      List<String> named = words.subList(1, words.size());
      boolean allBut = !line.contains(":") || line.contains(": -");
      classes.put(
          prefix + words.get(0), allBut ? name -> !named.contains("-" + name) : named::contains);
    }
    return Map.copyOf(classes);
  }
}
