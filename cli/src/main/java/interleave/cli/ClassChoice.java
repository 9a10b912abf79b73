package interleave.cli;

import interleave.cli.source.Compiled;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Which of the compiled classes to explore.
 *
 * @param notes why, if there were others
 */
record ClassChoice(Class<?> type, List<String> notes) {
  /** The class with this qualified, nested or simple name. */
  static ClassChoice named(Compiled compiled, String name) {
    String dotted = name.replace('$', '.');
    List<Class<?>> all = compiled.classes();
    Predicate<Class<?>> endsSo = type -> ("." + dotted(type)).endsWith("." + dotted);
    List<Class<?>> found = only(all, type -> dotted(type).equals(dotted));
    found = found.isEmpty() ? only(all, endsSo.and(compiled::isGiven)) : found;
    found = found.isEmpty() ? only(all, endsSo) : found;
    if (found.size() == 1) {
      return new ClassChoice(found.get(0), List.of());
    }
    throw new UserError(
        found.isEmpty()
            ? "There is no class %s. The classes are: %s.".formatted(name, names(all))
            : "--class %s could be any of: %s.".formatted(name, names(found)));
  }

  /** The class of the given files that fits the kind: a top-level one, or else a nested one. */
  static ClassChoice fitting(Compiled compiled, Kind kind) {
    List<Class<?>> given = only(compiled.classes(), compiled::isGiven);
    List<Class<?>> top = only(given, type -> !type.isMemberClass());
    List<Class<?>> fit = only(top, kind::fits);
    fit = fit.isEmpty() ? only(given, kind::fits) : fit;
    if (fit.size() > 1) {
      return among(fit, compiled, kind);
    } else if (fit.size() == 1) {
      Class<?> type = fit.get(0);
      String note = "The class is %s, the only one that fits --as %s.";
      return new ClassChoice(
          type, top.equals(fit) ? List.of() : List.of(note.formatted(dotted(type), kind)));
    }
    List<Class<?>> concrete = only(top, type -> !Modifier.isAbstract(type.getModifiers()));
    if (top.size() == 1 || concrete.size() == 1) {
      // The library says what this one lacks, unless the script needs none of that.
      Class<?> type = (top.size() == 1 ? top : concrete).get(0);
      return new ClassChoice(
          type, top.size() == 1 ? List.of() : List.of("The class is " + dotted(type) + "."));
    }
    throw new UserError(
        top.isEmpty()
            ? "The file declares no class."
            : "No class has the methods of a %s. Choose one with --class to see what it lacks: %s."
                .formatted(kind, names(given)));
  }

  private static ClassChoice among(List<Class<?>> fit, Compiled compiled, Kind kind) {
    List<Class<?>> named = only(fit, compiled::namesAFile);
    List<Class<?>> outermost =
        only(
            fit,
            type ->
                fit.stream().noneMatch(user -> !user.equals(type) && compiled.uses(user, type)));
    // A nested class's file names its siblings, whether it uses them or not.
    boolean nested = fit.get(0).isMemberClass();
    if (named.size() != 1 && (outermost.size() != 1 || nested)) {
      throw new UserError(
          "Several classes fit --as %s: %s. Choose one with --class.".formatted(kind, names(fit)));
    }
    Class<?> type = (named.size() == 1 ? named : outermost).get(0);
    return new ClassChoice(
        type,
        List.of(
            "The class is %s, since %s. --class chooses another: %s."
                .formatted(
                    dotted(type),
                    named.size() == 1 ? "the file is named after it" : "it is built on the others",
                    names(only(fit, other -> !other.equals(type))))));
  }

  private static List<Class<?>> only(List<Class<?>> classes, Predicate<Class<?>> test) {
    return classes.stream().filter(test).toList();
  }

  private static String dotted(Class<?> type) {
    return type.getName().replace('$', '.');
  }

  private static String names(List<Class<?>> classes) {
    return classes.stream().map(ClassChoice::dotted).collect(Collectors.joining(", "));
  }
}
