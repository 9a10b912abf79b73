package interleave.cli.source;

import interleave.internal.Lexed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's outline, which is found without a compiler, since the file may not compile.
 *
 * @param home its package, empty for none
 * @param types its top-level classes
 */
record JavaFile(Path path, Decoded decoded, Lexed lexed, String home, List<Type> types) {
  static final Pattern PACKAGE = Pattern.compile("\\A\\s*+package\\s++([^;{]+);");
  private static final Pattern DECLARATION =
      Pattern.compile("\\b(?:class|interface|enum|record)\\s+(\\p{javaJavaIdentifierPart}+)");

  /** A top-level class, from the end of what precedes it to its closing brace. */
  record Type(String name, boolean isPublic, int from, int to) {}

  static JavaFile read(Path path) throws IOException {
    Decoded decoded = Decoded.read(path);
    Lexed lexed = Lexed.of(decoded.text());
    Matcher line = PACKAGE.matcher(lexed.bare());
    String home = line.lookingAt() ? line.group(1).replaceAll("\\s", "") : "";
    return new JavaFile(path, decoded, lexed, home, outline(lexed.bare()));
  }

  private static List<Type> outline(String bare) {
    List<Type> types = new ArrayList<>();
    char[] chars = bare.toCharArray();
    int depth = 0;
    int from = 0;
    int body = 0;
    for (int at = 0; at < chars.length; at++) {
      char c = chars[at];
      if (c == '{' || c == '(') {
        body = depth == 0 ? at : body;
        depth++;
      } else if (c == '}' || c == ')') {
        depth = Math.max(0, depth - 1);
      }
      boolean closes = depth == 0 ? c == '}' : at == chars.length - 1;
      if (closes && from <= body) {
        Matcher named = DECLARATION.matcher(bare).region(from, body);
        if (named.find()) {
          boolean isPublic = bare.substring(from, named.start()).contains("public");
          types.add(new Type(named.group(1), isPublic, from, at + 1));
        }
      }
      from = closes || (depth == 0 && c == ';') ? at + 1 : from;
    }
    return types;
  }

  String name() {
    return String.valueOf(path.getFileName());
  }

  Path folder() {
    return path.toAbsolutePath().normalize().resolve("..").normalize();
  }

  boolean isSameAs(JavaFile other) {
    return name().equals(other.name()) && folder().equals(other.folder());
  }

  /** Whether other files may count on this class: it is public, or the file is named after it. */
  boolean offers(Type type) {
    return type.isPublic() || name().equals(type.name() + ".java");
  }
}
