package interleave.cli.source;

import interleave.memory.ThreadID;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;

/** Makes up for what a listing leaves out: imports, a ThreadID, a library of annotations. */
final class Repairs {
  private static final String THREAD_ID = "ThreadID";
  private static final List<String> COMMON =
      List.of(
          "java.util.concurrent.atomic",
          "java.util.concurrent.locks",
          "java.util.concurrent",
          "java.util",
          "java.util.function",
          "interleave.memory",
          "interleave.queues");
  private static final Pattern IMPORT = Pattern.compile("\\bimport\\s+([^;{]+);");
  private static final Pattern NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}.]+");
  private static final Pattern ASKS_FOR_ID = Pattern.compile("ThreadID\\s*(\\.|::)\\s*get\\b");
  private static final Pattern HAS_ID =
      Pattern.compile("(class|interface|enum)\\s+ThreadID\\b|import\\s+(?!java\\.)\\w");
  private static final Pattern JDK_LOCK =
      Pattern.compile("Reentrant|newCondition|tryLock|lockInterruptibly|ReadWriteLock");

  private final Neighbours neighbours;
  private final boolean importsFirst;
  private final Map<String, Set<String>> changes = new LinkedHashMap<>();

  /** {@code importsFirst} prefers a common class to one that shares a neighbour's file. */
  Repairs(Neighbours neighbours, boolean importsFirst) {
    this.neighbours = neighbours;
    this.importsFirst = importsFirst;
  }

  List<String> notes() {
    return changes.entrySet().stream()
        .map(change -> change.getKey() + String.join(", ", change.getValue()) + ".")
        .toList();
  }

  /** Saves a run of the compiler in the commonest case, a lone file that needs a ThreadID. */
  void foresee(Unit only) {
    if (ASKS_FOR_ID.matcher(only.bare()).find()
        && !HAS_ID.matcher(only.bare()).find()
        && !only.bare().contains("." + THREAD_ID)
        && !neighbours.in(only.home).containsKey(THREAD_ID)
        && !neighbours.isOwn(only, THREAD_ID)) {
      supply(only, ThreadID.class.getName());
    }
  }

  /** Mends what it can, and says whether another run of the compiler may get further. */
  boolean mend(List<? extends Diagnostic<?>> errors) {
    boolean mended = false;
    // These move the text, so they wait until the errors' positions have been read.
    List<BooleanSupplier> later = new ArrayList<>();
    for (Diagnostic<?> error : errors) {
      boolean noPackage = error.getCode().equals("compiler.err.doesnt.exist");
      if (!(error.getSource() instanceof Unit unit)
          || error.getStartPosition() < 0
          || !(noPackage || error.getCode().startsWith("compiler.err.cant.resolve"))) {
        continue;
      }
      int at = (int) error.getStartPosition();
      Matcher name = NAME.matcher(unit.bare()).region(at, unit.bare().length());
      if (!name.lookingAt()) {
        continue;
      }
      String written = name.group();
      String first = written.split("\\.", -1)[0];
      int id = (written + ".").indexOf("." + THREAD_ID + ".");
      Optional<Matcher> statement = importAround(unit, at);
      if (id > 0 && written.length() > id + 1 + THREAD_ID.length()) {
        later.add(() -> redirect(unit, written.substring(0, id + 1) + THREAD_ID));
      } else if (statement.isPresent()) {
        Matcher found = statement.get();
        note(unit, "imports what is not here, which is left out: ", found.group(1).strip());
        unit.erase(found.start(), found.end());
        mended = true;
      } else if (unit.bare().startsWith("@", at - 1)) {
        note(unit, "has annotations that are not here, which are left out: ", "@" + written);
        unit.erase(at - 1, endOfArguments(unit.bare(), name.end()));
        mended = true;
      } else if (noPackage || error.getEndPosition() == at + first.length()) {
        later.add(() -> find(unit, first));
      }
    }
    for (BooleanSupplier repair : later) {
      mended |= repair.getAsBoolean();
    }
    return mended;
  }

  private static Optional<Matcher> importAround(Unit unit, int at) {
    Matcher statement = IMPORT.matcher(unit.bare());
    while (statement.find() && statement.start() <= at) {
      if (at < statement.end()) {
        return Optional.of(statement);
      }
    }
    return Optional.empty();
  }

  private static int endOfArguments(String bare, int from) {
    int depth = 0;
    for (int at = from; at < bare.length(); at++) {
      char c = bare.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth <= 0 && !Character.isWhitespace(c)) {
        return c == ')' && depth == 0 ? at + 1 : from;
      }
    }
    return from;
  }

  private boolean redirect(Unit unit, String missing) {
    boolean changed = unit.replace(missing, ThreadID.class.getName());
    if (changed) {
      note(unit, "gets the kit's ThreadID in place of ", missing);
    }
    return changed;
  }

  private boolean find(Unit unit, String name) {
    if (name.isEmpty() || !Character.isUpperCase(name.charAt(0))) {
      return false;
    }
    Optional<String> common = common(unit, name);
    // A ThreadID inside another program's file is that program's.
    boolean kits =
        name.equals(THREAD_ID)
            && ASKS_FOR_ID.matcher(unit.bare()).find()
            && !neighbours.isOwn(unit, name);
    if (!(common.isPresent() && (importsFirst || kits)) && neighbours.adopt(unit, name)) {
      return true;
    }
    return !neighbours.in(unit.home).containsKey(name)
        && common.isPresent()
        && supply(unit, common.get());
  }

  /** A Lock with only lock() and unlock() is the one of the book's chapter on mutual exclusion. */
  private static Optional<String> common(Unit unit, String name) {
    if (name.equals("Lock") && !JDK_LOCK.matcher(unit.bare()).find()) {
      return Optional.of(interleave.memory.Lock.class.getName());
    }
    return COMMON.stream().map(home -> home + "." + name).filter(Repairs::isPublic).findFirst();
  }

  private static boolean isPublic(String name) {
    try {
      return Modifier.isPublic(
          Class.forName(name, false, Repairs.class.getClassLoader()).getModifiers());
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      return false;
    }
  }

  private boolean supply(Unit unit, String qualified) {
    if (qualified.equals(ThreadID.class.getName())) {
      note(unit, "defines no ThreadID, so it gets ", "the kit's");
    } else {
      note(unit, "lacks imports, which are supplied: ", qualified);
    }
    return unit.supply(qualified);
  }

  private void note(Unit unit, String change, String item) {
    changes
        .computeIfAbsent(unit.file.name() + " " + change, key -> new LinkedHashSet<>())
        .add(item);
  }
}
