package interleave.view;

import interleave.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * One still of a diagram, as a list of shapes from back to front. It grows to hold them.
 *
 * <p>A shape's look is a few words, each a class of diagram.css without its prefix: a form such as
 * {@code wash} or {@code dashed}, and a colour such as {@code amber} or {@link #hue}.
 */
final class Sketch {
  /** The size of text, and the distance between its lines. */
  static final double FONT = 15;

  static final double LINE = 20;

  /** The radius of a token. */
  static final double TOKEN = 15;

  private static final double CHIP = 11;
  static final int HUES = 5;

  private final List<String> shapes = new ArrayList<>();
  private double width;
  private double height;

  /** A thread's colour, as in the stepper. */
  static String hue(int thread) {
    return "t" + thread % HUES;
  }

  /** An upper estimate of a text's width. */
  static double measure(String text) {
    return Svg.width(text, FONT);
  }

  /** The text, without its end if it has more than {@code most} characters. */
  static String clip(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  void box(String look, double x, double y, double wide, double high) {
    add(
        x + wide,
        y + high,
        svg -> svg.rect(classes(look), x, y, wide, high, Math.min(6, high / 5)));
  }

  void disc(String look, double x, double y, double radius) {
    add(x + radius, y + radius, svg -> svg.circle(classes(look), x, y, radius));
  }

  /**
   * Text whose middle is at height y. It starts at x, unless its look is {@code mid} or {@code
   * end}.
   */
  void text(String look, double x, double y, String text) {
    double share = look.contains("mid") ? 0.5 : look.contains("end") ? 0 : 1;
    double wide = measure(text) * (look.contains("code") ? 1 : 0.92);
    String classes = classes((look.contains("paper") ? "text " : "text solid ") + look);
    add(x + share * wide, y + LINE / 2, svg -> svg.text(classes, x, y + 5, text));
  }

  /** A line through the points x, y, x, y and so on. */
  void line(String look, double... points) {
    path("line " + look, points);
  }

  /** Upright lines, from {@code top} down. */
  void hatch(String look, List<Double> places, double top, double high) {
    List<Object> commands = new ArrayList<>();
    places.forEach(x -> commands.addAll(List.of("M", x, top, "v", high)));
    if (!places.isEmpty()) {
      add(0, top + high, svg -> svg.path(classes("line " + look), commands.toArray()));
    }
  }

  /** A {@link #line} with a head at its last point. */
  void arrow(String look, double... points) {
    int last = points.length - 2;
    double x = points[last];
    double y = points[last + 1];
    double angle = Math.atan2(y - points[last - 1], x - points[last - 2]);
    double dx = 9 * Math.cos(angle);
    double dy = 9 * Math.sin(angle);
    double[] shaft = points.clone();
    shaft[last] = x - dx;
    shaft[last + 1] = y - dy;
    line(look, shaft);
    path("solid " + look, x, y, x - dx - dy / 2, y - dy + dx / 2, x - dx + dy / 2, y - dy - dx / 2);
  }

  /** A thread, {@code solid} or {@code hollow}. It glides from one still to the next. */
  void token(String form, int thread, double x, double y) {
    lettered(form, thread, x, y, TOKEN, " data-token=\"" + thread + "\"");
  }

  /** The same, for a thread that is drawn more than once. It stays put. */
  void badge(String form, int thread, double x, double y) {
    lettered(form, thread, x, y, TOKEN, "");
  }

  /** A small {@link #badge}. */
  void chip(String form, int thread, double x, double y) {
    lettered(form, thread, x, y, CHIP, "");
  }

  /** An unseen area with a tooltip, where a click goes to another still. */
  void link(int still, String tooltip, double x, double y, double wide, double high) {
    Svg area = new Svg();
    area.open(classes("link"), tooltip);
    area.rect(classes("unseen"), x, y, wide, high, 0);
    area.close();
    shapes.add("<g data-still=\"" + still + "\">" + area + "</g>");
  }

  /** Puts all of another sketch on top. */
  void include(Sketch other) {
    shapes.addAll(other.shapes);
    grow(other.width, other.height);
  }

  List<String> shapes() {
    return shapes;
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  private void lettered(String form, int thread, double x, double y, double radius, String mark) {
    Svg inside = new Svg();
    boolean hollow = form.contains("hollow");
    inside.circle(classes(hollow ? "hollow" : "solid"), x, y, radius);
    inside.text(
        classes("text bold mid " + (hollow ? "solid" : "paper")), x, y + 5.2, Names.thread(thread));
    String look = hue(thread) + (form.contains("faint") ? " faint" : "");
    shapes.add("<g class=\"" + classes(look) + "\"" + mark + ">" + inside + "</g>");
    grow(x + radius, y + radius);
  }

  private void path(String look, double... points) {
    List<Object> commands = new ArrayList<>(List.of("M"));
    for (int i = 0; i < points.length; i += 2) {
      commands.addAll(List.of(points[i], points[i + 1]));
      grow(points[i], points[i + 1]);
    }
    add(0, 0, svg -> svg.path(classes(look), commands.toArray()));
  }

  private void add(double right, double bottom, Consumer<Svg> shape) {
    Svg svg = new Svg();
    shape.accept(svg);
    shapes.add(svg.toString());
    grow(right, bottom);
  }

  private void grow(double right, double bottom) {
    width = Math.max(width, right);
    height = Math.max(height, bottom);
  }

  private static String classes(String look) {
    return "dg-" + look.strip().replaceAll(" +", " dg-");
  }
}
