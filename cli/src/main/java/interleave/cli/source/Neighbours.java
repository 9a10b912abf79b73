package interleave.cli.source;

import interleave.memory.MisuseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The classes around the given files. The compiler takes only those that it needs. */
final class Neighbours {
  /** Where a project keeps packages, seen from a folder above the file. */
  private static final List<String> ROOTS = List.of("", "src", "main/java", "src/main/java");

  private static final int LEVELS_ABOVE_THE_ROOT = 2;

  private final List<JavaFile> given;
  private final Map<Path, List<JavaFile>> folders = new HashMap<>();
  private final Map<String, Map<String, Unit>> packages = new LinkedHashMap<>();

  Neighbours(List<JavaFile> given) {
    this.given = given;
  }

  /** The classes that files offer to a package, by name. */
  Map<String, Unit> in(String home) {
    return packages.computeIfAbsent(home, this::search);
  }

  List<Unit> used() {
    return packages.values().stream()
        .flatMap(units -> units.values().stream())
        .filter(Unit::used)
        .toList();
  }

  private Map<String, Unit> search(String home) {
    Map<String, Unit> units = new LinkedHashMap<>();
    if (home.equals("java") || home.startsWith("java.")) {
      return units;
    }
    for (Path folder : foldersOf(home)) {
      List<JavaFile> files = new ArrayList<>(filesIn(folder));
      files.removeIf(file -> !file.home().equals(home));
      // A copy, such as "Node (old).java", gives way to the file that has the class's name.
      files.sort(Comparator.comparing(file -> !isNamedAfterAClass(file)));
      for (JavaFile file : files) {
        for (JavaFile.Type type : file.types()) {
          if (file.offers(type) && !isTaken(home, type.name())) {
            units.computeIfAbsent(type.name(), name -> Unit.part(file, type, home));
          }
        }
      }
    }
    return units;
  }

  /**
   * Offers {@code needy} a class from its own folder that the compiler would not look for: one that
   * shares another class's file, or has another package line. Says whether there is one.
   */
  boolean adopt(Unit needy, String name) {
    if (in(needy.home).containsKey(name) || isTaken(needy.home, name)) {
      return false;
    }
    Map<String, Unit> versions = new LinkedHashMap<>();
    for (JavaFile file : filesIn(needy.file.folder())) {
      for (JavaFile.Type type : file.types()) {
        if (type.name().equals(name)) {
          Unit unit = Unit.part(file, type, needy.home);
          if (file.isSameAs(needy.file)) {
            in(needy.home).put(name, unit);
            return true;
          }
          String code = file.lexed().code().substring(type.from(), type.to());
          versions.putIfAbsent(code.replaceAll("\\s", ""), unit);
        }
      }
    }
    if (versions.size() > 1) {
      throw new MisuseException(
          "%s needs %s, and these files each declare their own: %s. Name the right one too."
              .formatted(
                  needy.file.name(),
                  name,
                  String.join(
                      ", ", versions.values().stream().map(unit -> unit.file.name()).toList())));
    }
    versions.values().forEach(unit -> in(needy.home).put(name, unit));
    return !versions.isEmpty();
  }

  /** Whether the class is in the unit's own file, or in one beside it that offers it. */
  boolean isOwn(Unit unit, String name) {
    for (JavaFile file : filesIn(unit.file.folder())) {
      for (JavaFile.Type type : file.types()) {
        if (type.name().equals(name) && (file.offers(type) || file.isSameAs(unit.file))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isNamedAfterAClass(JavaFile file) {
    return file.types().stream().anyMatch(type -> file.name().equals(type.name() + ".java"));
  }

  /** Whether a given file declares it, or the kit, whose own classes the explorer must meet. */
  private boolean isTaken(String home, String name) {
    for (JavaFile file : given) {
      if (file.home().equals(home)
          && file.types().stream().anyMatch(type -> type.name().equals(name))) {
        return true;
      }
    }
    return (home + ".").startsWith("interleave.")
        && Neighbours.class.getResource("/%s/%s.class".formatted(home.replace('.', '/'), name))
            != null;
  }

  /** The nearest first. Only a folder that is named after a package is searched for it. */
  private Set<Path> foldersOf(String home) {
    Set<Path> found = new LinkedHashSet<>();
    given.forEach(file -> found.add(file.folder()));
    String last = home.substring(home.lastIndexOf('.') + 1);
    for (JavaFile file : home.isEmpty() ? List.<JavaFile>of() : given) {
      int depth = file.home().split("\\.", -1).length;
      Path above = file.folder();
      for (int up = 0; up <= depth + LEVELS_ABOVE_THE_ROOT && above != null; up++) {
        for (String root : ROOTS) {
          found.add(above.resolve(root).resolve(home.replace('.', '/')));
        }
        if (up <= 1) {
          for (Path entry : entries(above)) {
            String name = String.valueOf(entry.getFileName());
            if (name.equalsIgnoreCase(last) || name.equalsIgnoreCase(home)) {
              found.add(entry);
            }
          }
        }
        above = above.getParent();
      }
    }
    return found;
  }

  private List<JavaFile> filesIn(Path folder) {
    return folders.computeIfAbsent(
        folder,
        unused ->
            entries(folder).stream()
                .filter(path -> path.toString().endsWith(".java") && Files.isRegularFile(path))
                .flatMap(Neighbours::readable)
                .toList());
  }

  private static Stream<JavaFile> readable(Path path) {
    try {
      return Stream.of(JavaFile.read(path));
    } catch (IOException unreadable) {
      return Stream.empty(); // If it is needed, the compiler names the class that is missing.
    }
  }

  private static List<Path> entries(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }
}
