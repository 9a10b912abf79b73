package interleave.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.view.JavaText.Member;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;

/** The source that a class of the library was compiled from, ready to be shown. */
public final class Source {
  private final String text;
  private final String html;

  private Source(String text, String html) {
    this.text = text;
    this.html = html;
  }

  /**
   * The class without its package and imports, or only the named methods, fields or nested types.
   *
   * @throws IllegalArgumentException if the jar has no source for it, or it has no such member
   */
  public static Source of(Class<?> type, String... members) {
    String code = code(type, members);
    String name =
        type.getSimpleName() + (members.length == 0 ? "" : ": " + String.join(", ", members));
    return new Source(
        code,
        Html.head("", "Source of " + name)
            + "<pre class=\"il-code\">"
            + String.join("\n", JavaText.highlight(code))
            + "</pre>");
  }

  /**
   * A pitfall with its correct twin, in one listing that marks the lines only one of them has.
   * Javadoc is left out. If members are named, both classes must have them.
   */
  public static Source diff(Class<?> correct, Class<?> pitfall, String... members) {
    String right = correct.getSimpleName();
    String wrong = pitfall.getSimpleName();
    Diff diff =
        new Diff(
            right,
            JavaText.withoutJavadoc(code(correct, members)),
            wrong,
            JavaText.withoutJavadoc(code(pitfall, members)));
    String keys =
        Html.text("span", "il-key il-removed", "− only in " + right)
            + " "
            + Html.text("span", "il-key il-added", "+ only in " + wrong);
    return new Source(
        diff.text(), Html.head(keys, "") + "<pre class=\"il-code\">" + diff.html() + "</pre>");
  }

  String html() {
    return Html.style("source.css") + html;
  }

  /** The code as plain text. */
  @Override
  public String toString() {
    return text;
  }

  private static String code(Class<?> type, String... names) {
    Class<?> outer = type.getDeclaringClass();
    String code =
        outer == null || file(type.getNestHost()).isEmpty()
            ? JavaText.withoutHeader(file(type))
            : code(outer, type.getSimpleName());
    if (code.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no source for "
              + type.getSimpleName()
              + ". The library carries that of its constructions, pitfalls and memory interfaces.");
    }
    if (names.length == 0) {
      return code;
    }
    List<Member> members = JavaText.members(code);
    List<String> known = members.stream().map(Member::name).distinct().toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "%s declares no %s. It has %s."
                .formatted(type.getSimpleName(), name, String.join(", ", known)));
      }
    }
    return members.stream()
        .filter(member -> List.of(names).contains(member.name()))
        .map(Member::text)
        .collect(Collectors.joining("\n\n"));
  }

  /** The class's file, or nothing if the jar does not carry it. */
  private static String file(Class<?> type) {
    try (InputStream in =
        type.getResourceAsStream(
            "/META-INF/interleave-source/" + type.getName().replace('.', '/') + ".java")) {
      return in == null ? "" : new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the source of " + type.getName() + ": " + e, e);
    }
  }
}
