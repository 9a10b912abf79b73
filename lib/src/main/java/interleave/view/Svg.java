package interleave.view;

import static interleave.internal.Markup.escape;

import java.util.ArrayList;
import java.util.List;

/** Writes SVG shapes, whose looks come from their classes in timeline.css. */
final class Svg {
  private static final int LONGEST_LABEL = 72;

  /** A picture shrinks a little to fit its page. A wider one has to scroll anyway. */
  private static final int WIDEST_SHRUNK = 1500;

  private final StringBuilder out = new StringBuilder();

  /** An upper estimate of the text's width in a monospace font, made without loading any font. */
  static double width(String text, double fontSize) {
    return fontSize * text.codePoints().mapToDouble(Svg::ems).sum();
  }

  /** The text on one line, without its middle if it is very long. */
  static String abridge(String text) {
    int[] points = text.replaceAll("\\s+", " ").codePoints().toArray();
    if (points.length <= LONGEST_LABEL) {
      return new String(points, 0, points.length);
    }
    int half = LONGEST_LABEL / 2 - 1;
    return new String(points, 0, half) + "…" + new String(points, points.length - half, half);
  }

  /** The text in lines no wider than {@code pixels}, unless a single word is. */
  static List<String> wrap(String text, double fontSize, double pixels) {
    List<String> lines = new ArrayList<>();
    for (String word : text.strip().split("\\s+", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word, fontSize) <= pixels) {
        lines.set(last, lines.get(last) + " " + word);
      } else if (!word.isEmpty()) {
        lines.add(abridge(word));
      }
    }
    return lines;
  }

  /** Starts a group with a tooltip. */
  void open(String classes, String title) {
    out.append("<g class=\"" + classes + "\"><title>" + escape(title) + "</title>");
  }

  void close() {
    out.append("</g>");
  }

  void rect(String classes, double x, double y, double width, double height, double radius) {
    shape("rect", classes, "x", x, "y", y, "width", width, "height", height, "rx", radius);
    out.append("/>");
  }

  void circle(String classes, double x, double y, double radius) {
    shape("circle", classes, "cx", x, "cy", y, "r", radius);
    out.append("/>");
  }

  /** A path from its commands and numbers: {@code "M", 0, 0, "H", 10}. */
  void path(String classes, Object... commands) {
    List<String> words = new ArrayList<>();
    for (Object command : commands) {
      words.add(show(command));
    }
    shape("path", classes, "d", String.join(" ", words));
    out.append("/>");
  }

  void text(String classes, double x, double y, String text) {
    shape("text", classes, "x", x, "y", y);
    out.append('>').append(escape(text)).append("</text>");
  }

  /** The finished element, with a name and a description for screen readers. */
  static String document(double width, double height, String title, String about, String body) {
    return ("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"il-timeline\" role=\"img\""
            + " width=\"%1$s\" height=\"%2$s\" viewBox=\"0 0 %1$s %2$s\""
            + " style=\"min-width:%3$spx\"><title>%4$s</title><desc>%5$s</desc>%6$s</svg>")
        .formatted(
            show(width),
            show(height),
            show(width > WIDEST_SHRUNK ? width : width * 0.7),
            escape(title),
            escape(about),
            body);
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private void shape(String tag, String classes, Object... attributes) {
    out.append('<').append(tag).append(" class=\"").append(classes).append('"');
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ')
          .append(attributes[i])
          .append("=\"")
          .append(show(attributes[i + 1]))
          .append('"');
    }
  }

  private static String show(Object value) {
    if (value instanceof Double number) {
      long tenths = Math.round(number * 10);
      return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }
    return value.toString();
  }

  private static double ems(int codePoint) {
    if (codePoint < 0x530 || codePoint == '→' || codePoint == '…') {
      return 0.62; // Latin, Greek and Cyrillic
    }
    return Character.isLetter(codePoint) && Character.isBmpCodePoint(codePoint) ? 1.1 : 1.4;
  }
}
