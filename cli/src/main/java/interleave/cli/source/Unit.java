package interleave.cli.source;

import interleave.internal.Lexed;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import javax.tools.SimpleJavaFileObject;

/** What the compiler sees of a file. Whatever is changed in it, each line keeps its number. */
final class Unit extends SimpleJavaFileObject {
  final JavaFile file;
  final String home;

  /** The class that it is looked up by; empty for a file from the command line. */
  final String type;

  private final Set<String> imports = new LinkedHashSet<>();
  private Lexed text;
  private boolean used;

  private Unit(JavaFile file, String home, String type, Lexed text) {
    super(new File(file.path().toString()).toURI(), Kind.SOURCE);
    this.file = file;
    this.home = home;
    this.type = type;
    this.text = text;
  }

  static Unit whole(JavaFile file) {
    return new Unit(file, file.home(), "", file.lexed());
  }

  /** One class of a file, as a member of {@code home}. The file's other classes can do no harm. */
  static Unit part(JavaFile file, JavaFile.Type type, String home) {
    Lexed text = file.lexed();
    for (JavaFile.Type other : file.types()) {
      text = other.equals(type) ? text : text.without(other.from(), other.to());
    }
    if (!home.equals(file.home())) {
      Matcher line = JavaFile.PACKAGE.matcher(text.bare());
      text = line.lookingAt() ? text.without(0, line.end()) : text;
      text = home.isEmpty() ? text : text.with(0, 0, "package " + home + ";");
    }
    return new Unit(file, home, type.name(), text);
  }

  /** The code without comments and literals, at the positions that the compiler reports. */
  String bare() {
    return text.bare();
  }

  void erase(int from, int to) {
    text = text.without(from, to);
  }

  /** Says whether that changed anything. It moves what follows, as {@link #supply} does. */
  boolean replace(String old, String other) {
    Lexed before = text;
    for (int at = bare().lastIndexOf(old); at >= 0; at = bare().lastIndexOf(old, at - 1)) {
      text = text.with(at, at + old.length(), other);
    }
    return !text.equals(before);
  }

  /** Adds an import, and says whether it is new. */
  boolean supply(String qualified) {
    if (!imports.add(qualified)) {
      return false;
    }
    Matcher line = JavaFile.PACKAGE.matcher(bare());
    int at = line.lookingAt() ? line.end() : 0;
    text = text.with(at, at, "import " + qualified + ";");
    return true;
  }

  String binaryName() {
    return home.isEmpty() ? type : home + "." + type;
  }

  /** Whether the compiler has needed it. */
  boolean used() {
    return used;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    used = true;
    return text.code();
  }

  /** A public class may be in a file of any name. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind wanted) {
    return wanted == Kind.SOURCE && !simpleName.endsWith("-info");
  }
}
