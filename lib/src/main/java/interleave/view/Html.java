package interleave.view;

import static interleave.internal.Markup.escape;
import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.Conditions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The pieces that every view is made of. None has an id, so a page can hold any of them twice. */
final class Html {
  private static final Map<String, String> RESOURCES = new ConcurrentHashMap<>();

  private Html() {}

  /** The outermost element of a view. MathJax 2 and 3 each know one of its classes. */
  static String card(String body) {
    return "<div class=\"il tex2jax_ignore mathjax_ignore\">"
        + style("theme.css")
        + style("card.css")
        + body
        + "</div>";
  }

  /** A card's first line: a verdict, and what it is about. */
  static String head(String badge, String subject) {
    return "<div class=\"il-head\">" + badge + " " + text("span", "il-subject", subject) + "</div>";
  }

  static String sentence(String sentence) {
    return text("p", "il-sentence", sentence);
  }

  static String note(String note) {
    return note.isEmpty() ? "" : text("p", "il-note", note);
  }

  /** What a reader of a verdict should know about how the code was run. */
  static String notes(List<String> notes) {
    return notes.stream().map(note -> text("p", "il-caveat", note)).collect(Collectors.joining());
  }

  /** How a live result came about; nothing for any other value. */
  static String conditions(@Nullable Object result) {
    String sentence = Conditions.of(result);
    return sentence.isEmpty() ? "" : notes(List.of(sentence));
  }

  static String text(String tag, String classes, String text) {
    return "<" + tag + " class=\"" + classes + "\">" + escape(text) + "</" + tag + ">";
  }

  /** Shown only where style sheets survive: an untrusted notebook spills an SVG's bare text. */
  static String ifStyled(String html) {
    return "<div class=\"il-styled\" style=\"display:none\">" + html + "</div>";
  }

  /** Shown only where style sheets are stripped. */
  static String ifUnstyled(String html) {
    return "<div class=\"il-unstyled\">" + html + "</div>";
  }

  static String style(String name) {
    return "<style>" + resource(name) + "</style>";
  }

  /** The scripts, run once for each {@code root}: an element of that class beside them. */
  static String script(String rootClass, List<String> names) {
    return "<script>document.currentScript.parentElement.querySelectorAll('."
        + rootClass
        + "').forEach(root => {\n'use strict';\n"
        + names.stream().map(Html::resource).collect(Collectors.joining())
        + "});</script>";
  }

  static String resource(String name) {
    return RESOURCES.computeIfAbsent(name, Html::load);
  }

  private static String load(String name) {
    try (InputStream in = Html.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("The library's jar lacks " + name + ". Build it again.");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
