package interleave.cli.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import interleave.internal.LockNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.ImportSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;

/** Adds a cell's imports so that no name becomes ambiguous, and earlier cells stay as they are. */
final class Imports {
  private static final Pattern IMPORT =
      Pattern.compile("import (static )?([\\w.$]+)\\.([\\w$]+|\\*);");
  private static final Pattern TYPE_IN_PATH = Pattern.compile("\\.\\p{Lu}");
  private static final String KITS_LOCK = "interleave.memory.Lock";

  private final JShell shell;

  /** The packages of pasted files. Their classes are in cells, and need no import. */
  private final Set<String> pasted = new HashSet<>();

  /** The full name of each class that a cell has imported with its whole package. */
  private final Map<String, String> imported = new HashMap<>();

  /** Such as "Util.twice" or "Util.*", from imports of the members of pasted classes. */
  private final Set<String> members = new HashSet<>();

  private boolean jdkLock;

  Imports(JShell shell) {
    this.shell = shell;
  }

  /** Adds what every notebook has imported. One at a time, that would take a second or two. */
  static Set<Snippet> startUp(JShell shell) {
    Definitions definitions = new Definitions(shell);
    try (InputStream file = requireNonNull(Imports.class.getResourceAsStream("imports.jsh"))) {
      Stream<String> lines = new String(file.readAllBytes(), UTF_8).lines();
      List<Snippet> all = lines.filter(IMPORT.asMatchPredicate()).map(definitions::parse).toList();
      return definitions.define(all).keySet();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** After a class with the name of a single import, JShell would compile nothing any more. */
  void makeWayFor(Cell cell, List<Piece> pieces) {
    pasted.add(cell.home());
    List<ImportSnippet> hidden = shell.imports().filter(i -> declares(pieces, i.name())).toList();
    hidden.forEach(shell::drop);
  }

  /** Runs an import of the cell that has these pieces. Gives JShell's snippet if it is rejected. */
  Optional<Snippet> add(Piece piece, List<Piece> pieces) {
    String line = piece.source().strip().replaceAll("\\s+", " ").replaceAll(" ?([.;]) ?", "$1");
    Matcher parts = IMPORT.matcher(line);
    if (!parts.matches()) {
      return quietly(line);
    }
    boolean isStatic = parts.group(1) != null;
    String path = parts.group(2);
    String name = parts.group(3);
    String full = path + "." + name;
    Matcher type = TYPE_IN_PATH.matcher(path);
    boolean member = type.find();
    String home = member ? path.substring(0, type.start()) : path;
    if (pasted.contains(home) && !exists(path, name)) {
      if (member) {
        members.add(full.substring(home.length() + 1));
      }
      return Optional.empty();
    }
    if (full.equals(LockNames.JDK_PREFIX + "Lock") || full.equals(KITS_LOCK)) {
      jdkLock = !full.equals(KITS_LOCK);
      return Optional.empty();
    }
    jdkLock |= full.equals(LockNames.JDK_PREFIX + "*");
    if (declares(pieces, name) || shell.imports().anyMatch(i -> i.source().strip().equals(line))) {
      return Optional.empty();
    }
    if (name.equals("*") && !isStatic) {
      settleClashes(path, pieces);
    }
    Optional<Snippet> rejected = quietly(line);
    if (rejected.isEmpty()) {
      shell.types().filter(own -> own.name().equals(name)).toList().forEach(shell::drop);
    }
    return rejected;
  }

  /** Whether {@code Lock} in these pieces can be the kit's or the JDK's. */
  boolean lockIsOpen(List<Piece> pieces) {
    return pieces.stream().anyMatch(piece -> !LockNames.open(piece.bare()).isEmpty())
        && !declares(pieces, "Lock")
        && shell.types().noneMatch(own -> own.name().equals("Lock"))
        && shell
            .imports()
            .noneMatch(i -> i.name().equals("Lock") && !i.fullname().equals(KITS_LOCK));
  }

  /** Whether it is more likely the JDK's. */
  boolean lockIsTheJdks(List<Piece> pieces) {
    return jdkLock
        && lockIsOpen(pieces)
        && pieces.stream().noneMatch(piece -> LockNames.implementsTheKits(piece.bare()));
  }

  /** The pasted class from which this member is imported. JShell cannot import from a cell. */
  Optional<String> ownerOf(String name) {
    Pattern word = Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
    return members.stream()
        .filter(each -> each.endsWith("." + name) || each.endsWith(".*"))
        .map(each -> each.substring(0, each.lastIndexOf('.')))
        .filter(
            owner ->
                shell
                    .snippets()
                    .anyMatch(
                        each ->
                            each instanceof DeclarationSnippet own
                                && (owner + ".").startsWith(own.name() + ".")
                                && word.matcher(own.source()).find()))
        .findFirst();
  }

  /** Whether a cell has declared a {@code display} with a value, besides the start-up script's. */
  boolean hasOwnDisplay() {
    return shell
            .methods()
            .filter(
                method -> method.name().equals("display") && !method.signature().endsWith(")void"))
            .count()
        > 1;
  }

  /**
   * Imports by name the winner of each clash with a package. The newcomer wins, except against the
   * kit's classes, {@code List}, and a class that the notebook already uses.
   */
  private void settleClashes(String path, List<Piece> pieces) {
    Set<String> taken = new HashSet<>();
    shell.imports().forEach(each -> taken.add(each.name()));
    shell.types().forEach(own -> taken.add(own.name()));
    Set<String> used = new HashSet<>();
    declarations().forEach(each -> used.addAll(Piece.mentions(each.source())));
    Map<String, String> winners = new LinkedHashMap<>();
    for (String name : classesIn(path)) {
      String newcomer = path + "." + name;
      meaning(name)
          .filter(old -> !old.equals(newcomer) && !taken.contains(name) && !declares(pieces, name))
          .ifPresent(
              old -> {
                boolean stays =
                    old.startsWith("interleave.") || name.equals("List") || used.contains(name);
                winners.put(name, stays ? old : newcomer);
              });
      imported.putIfAbsent(name, newcomer);
    }
    winners.values().forEach(winner -> quietly("import " + winner + ";"));
  }

  /** The class that the name stands for through the imports of whole packages. */
  private Optional<String> meaning(String name) {
    Stream<String> packages =
        shell.imports().filter(each -> !each.isStatic()).map(ImportSnippet::fullname);
    return Stream.concat(Stream.of("java.lang.*"), packages)
        .filter(each -> each.endsWith(".*"))
        .map(each -> each.replace("*", name))
        .filter(Imports::isPublic)
        .findFirst()
        .or(() -> Optional.ofNullable(imported.get(name)));
  }

  private boolean exists(String path, String name) {
    if (name.equals("*") && !TYPE_IN_PATH.matcher(path).find()) {
      return !classesIn(path).isEmpty();
    }
    return isPublic(path + "." + name) || isPublic(path);
  }

  private List<String> classesIn(String path) {
    String start = "import " + path + ".";
    return shell
        .sourceCodeAnalysis()
        .completionSuggestions(start, start.length(), new int[1])
        .stream()
        .map(suggestion -> suggestion.continuation())
        .filter(name -> name.matches("\\p{Lu}\\w*"))
        .toList();
  }

  private static boolean isPublic(String name) {
    try {
      return Modifier.isPublic(
          Class.forName(name, false, Imports.class.getClassLoader()).getModifiers());
    } catch (ClassNotFoundException | LinkageError none) {
      return false;
    }
  }

  /**
   * After an import JShell compiles all again that it may bear on, which resets variables. So it is
   * only told of the declarations that still lack a name.
   */
  private Optional<Snippet> quietly(String line) {
    Set<Integer> lacking = new HashSet<>();
    declarations()
        .filter(each -> shell.status(each) != Snippet.Status.VALID)
        .forEach(each -> lacking.add(Integer.valueOf(each.id())));
    Object maps = Fields.read(shell, "maps");
    Map<?, ?> users = (Map<?, ?>) Fields.read(maps, "dependencies");
    Map<Object, Set<Integer>> few = new HashMap<>();
    users.keySet().forEach(name -> few.put(name, new HashSet<>(lacking)));
    Fields.write(maps, "dependencies", few);
    try {
      return shell.eval(line).stream()
          .filter(event -> event.causeSnippet() == null && !event.status().isDefined())
          .map(SnippetEvent::snippet)
          .findFirst();
    } finally {
      Fields.write(maps, "dependencies", users);
    }
  }

  private Stream<Snippet> declarations() {
    return shell
        .snippets()
        .filter(each -> each instanceof DeclarationSnippet && shell.status(each).isActive());
  }

  private static boolean declares(List<Piece> pieces, String name) {
    return pieces.stream()
        .anyMatch(piece -> piece.kind() == Piece.Kind.TYPE && piece.declares().contains(name));
  }
}
