package interleave.view;

import interleave.explore.Trace;
import interleave.internal.Names;
import interleave.internal.model.Words;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A timestamp system's labels and arrows: a ring, or a ring of three rings if it is one. */
final class PrecedencePicture {
  private static final int MOST_LABELS = 16;
  private static final double NODE = 17;
  private static final double CENTRE_X = 280;
  private static final double SMALL_RING = 47;
  private static final double RIM = 70;

  private record Point(double x, double y) {
    /** The place of one of {@code count} things round this point, clockwise from the top. */
    Point round(int index, int count, double radius) {
      double angle = 2 * Math.PI * index / count;
      return new Point(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }

    Point towards(Point other, double distance) {
      double share = distance / Math.hypot(other.x - x, other.y - y);
      return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }
  }

  private final int labels;
  private final boolean[][] newer;
  private final boolean nested;

  PrecedencePicture(int labels, BiPredicate<Integer, Integer> relation) {
    if (labels < 1 || labels > MOST_LABELS) {
      throw new MisuseException(
          "Diagram.precedence draws 1 to %d labels, not %d.".formatted(MOST_LABELS, labels));
    }
    this.labels = labels;
    newer = new boolean[labels][labels];
    boolean uniform = labels == 9;
    for (int x = 0; x < labels; x++) {
      for (int y = 0; y < labels; y++) {
        newer[x][y] = relation.test(x, y);
        uniform &= x / 3 == y / 3 || newer[x][y] == newer[x / 3 * 3][y / 3 * 3];
      }
    }
    nested = uniform;
  }

  /** The graph, with a thread on each of these labels. */
  Storyboard draw(List<Integer> held) {
    Playback.Moment moment = at(held);
    return Storyboard.of(
        "A precedence graph of " + Words.count(labels, "label"),
        legend(),
        moment.sketch(),
        moment.remark(),
        moment.state());
  }

  /** The graph, with the threads moving as {@code label[i]} changes. */
  Storyboard draw(Trace trace) {
    Playback run = new Playback(trace);
    Collection<Integer> label = run.array("label").values();
    if (label.isEmpty()) {
      throw run.lacks("precedence", "the shared variables label[i]");
    }
    return run.board(
        "The labels of ",
        legend(),
        time -> at(label.stream().map(each -> (int) run.number(time, each)).toList()));
  }

  private Legend legend() {
    Legend legend = new Legend().arrow("muted", "from the newer to the older");
    return nested
        ? legend.disc("panel", "an arrow between rings holds for all their labels")
        : legend;
  }

  private Playback.Moment at(List<Integer> held) {
    for (int label : held) {
      if (label < 0 || label >= labels) {
        throw new MisuseException(
            "A thread holds the label %d, but the graph has only 0 to %d."
                .formatted(label, labels - 1));
      }
    }
    List<Integer> order = oldestFirst(held);
    String tone = order.size() == Set.copyOf(held).size() ? "heavy blue" : "heavy red";
    Sketch sketch = new Sketch();
    if (nested) {
      rings(sketch, held, tone);
    }
    for (int x = 0; x < labels; x++) {
      for (int y = 0; y < labels; y++) {
        if (x != y && newer[x][y] && (!nested || x / 3 == y / 3)) {
          String look = held.contains(x) && held.contains(y) ? tone : "muted";
          arrow(sketch, look, node(x), node(y), NODE + 1);
        }
      }
      sketch.disc("hollow", node(x).x, node(x).y, NODE);
      sketch.text("mid code", node(x).x, node(x).y, nested ? x / 3 + "" + x % 3 : "" + x);
    }
    StringJoiner state = new StringJoiner(", ", "", ".").setEmptyValue("No label is held.");
    for (int thread = 0; thread < held.size(); thread++) {
      int label = held.get(thread);
      Point place = beside(label, Collections.frequency(held.subList(0, thread), label));
      sketch.token("solid", thread, place.x, place.y);
      state.add(Names.thread(thread) + " holds " + label);
    }
    return new Playback.Moment(sketch, remark(held, order), state.toString());
  }

  private void rings(Sketch sketch, List<Integer> held, String tone) {
    for (int x = 0; x < 3; x++) {
      sketch.disc("panel", hub(x).x, hub(x).y, RIM);
      for (int y = 0; y < 3; y++) {
        if (x != y && newer[3 * x][3 * y]) {
          boolean used = held.stream().map(label -> label / 3).toList().containsAll(List.of(x, y));
          arrow(sketch, used ? tone : "heavy muted", hub(x), hub(y), RIM + 2);
        }
      }
    }
  }

  /** The held labels from the oldest on, as far as there is an oldest. */
  private List<Integer> oldestFirst(List<Integer> held) {
    Set<Integer> rest = new TreeSet<>(held);
    List<Integer> order = new ArrayList<>();
    while (true) {
      Optional<Integer> oldest =
          rest.stream()
              .filter(
                  x -> rest.stream().allMatch(y -> y.equals(x) || (newer[y][x] && !newer[x][y])))
              .findFirst();
      if (oldest.isEmpty()) {
        return order;
      }
      order.add(oldest.get());
      rest.remove(oldest.get());
    }
  }

  private static String remark(List<Integer> held, List<Integer> order) {
    if (order.size() < Set.copyOf(held).size()) {
      return "The labels in use have no order.";
    }
    StringJoiner words = new StringJoiner(", then ", "Oldest first: ", ".").setEmptyValue("");
    for (int label : order) {
      words.add(
          Playback.names(
              IntStream.range(0, held.size()).filter(t -> held.get(t) == label).boxed().toList()));
    }
    return words.toString();
  }

  private static void arrow(Sketch sketch, String look, Point from, Point to, double gap) {
    Point tail = from.towards(to, gap);
    Point head = to.towards(from, gap);
    sketch.arrow(look, tail.x, tail.y, head.x, head.y);
  }

  private Point node(int label) {
    return nested
        ? hub(label / 3).round(label % 3, 3, SMALL_RING)
        : new Point(CENTRE_X, radius() + NODE + 4).round(label, labels, radius());
  }

  private static Point hub(int ring) {
    return new Point(CENTRE_X + new int[] {0, 150, -150}[ring], ring == 0 ? RIM + 2 : RIM + 128);
  }

  /** Threads line up beside their label, on the side that faces away from its ring. */
  private Point beside(int label, int place) {
    Point node = node(label);
    double side = node.x < (nested ? hub(label / 3).x : CENTRE_X) - 1 ? -1 : 1;
    return new Point(node.x + side * (NODE + Sketch.TOKEN + 2 + 24 * place), node.y);
  }

  private double radius() {
    return labels <= 4 ? 80 : 115;
  }
}
