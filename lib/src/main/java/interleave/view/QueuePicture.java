package interleave.view;

import interleave.explore.Trace;
import interleave.internal.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.StringJoiner;

/** A bakery as a shop: the street, the doorway, the queue and the critical section. */
final class QueuePicture {
  private static final double TOP = 26;
  private static final double HIGH = 92;
  private static final double GAP = 22;
  private static final double SEAT = 56;
  private static final double COLUMN = 76;
  private static final double ROW = 30;

  private enum Room {
    OUTSIDE("outside", "panel"),
    DOORWAY("doorway", "wash dashed muted"),
    QUEUE("queue", "wash muted"),
    INSIDE("critical section", "wash heavy green");

    final String title;
    final String look;

    Room(String title, String look) {
      this.title = title;
      this.look = look;
    }
  }

  private final Playback run;
  private final boolean lamport;
  private final String labelName;
  private final NavigableMap<Integer, Integer> flag;
  private final NavigableMap<Integer, Integer> label;

  QueuePicture(Trace trace) {
    run = new Playback(trace);
    labelName = run.array("label").isEmpty() ? "number" : "label";
    label = run.array(labelName);
    lamport = run.array("flag").isEmpty();
    flag = run.array(lamport ? "choosing" : "flag");
    if (label.isEmpty()) {
      throw run.lacks(
          "queue", "the shared variables flag[i] and label[i], or choosing[i] and number[i]");
    }
  }

  Storyboard draw() {
    Legend legend =
        new Legend()
            .disc("hollow", "still choosing")
            .box("wash dashed blue", "just read")
            .box("wash heavy amber", "just written");
    return run.board("The queue of ", legend, this::at);
  }

  private Playback.Moment at(int time) {
    Sketch sketch = new Sketch();
    StringJoiner state = new StringJoiner("\n");
    for (Room room : Room.values()) {
      List<Integer> here = standing(time, room);
      boolean crowded = room == Room.INSIDE && here.size() > 1;
      sketch.box(crowded ? "wash heavy red" : room.look, left(room), TOP, width(room), HIGH);
      String title = room == Room.QUEUE ? "queue, by (" + labelName + ", id)" : room.title;
      sketch.text("mid", left(room) + width(room) / 2, TOP / 2 - 2, title);
      if (room != Room.OUTSIDE) {
        double y = TOP + HIGH / 2;
        sketch.arrow("muted", left(room) - GAP + 3, y, left(room) - 3, y);
      }
      List<String> names = new ArrayList<>();
      for (int thread : here) {
        boolean labelled = room == Room.QUEUE || room == Room.INSIDE;
        names.add(Names.thread(thread) + (labelled ? " " + pair(time, thread) : ""));
      }
      state.add(
          Character.toUpperCase(room.title.charAt(0))
              + room.title.substring(1)
              + ": "
              + (names.isEmpty()
                  ? "nobody"
                  : String.join(room == Room.QUEUE ? ", then " : ", ", names))
              + ".");
    }
    table(sketch, time);
    for (Room room : Room.values()) {
      tokens(sketch, time, room);
    }
    return new Playback.Moment(sketch, time == 0 ? "" : remark(time), state.toString());
  }

  private void tokens(Sketch sketch, int time, Room room) {
    List<Integer> here = standing(time, room);
    for (int i = 0; i < here.size(); i++) {
      int thread = here.get(i);
      if (room == Room.OUTSIDE || room == Room.DOORWAY) {
        int column = thread % columns();
        double x = left(room) + width(room) / 2 + 38 * (column - (columns() - 1) / 2.0);
        double y = TOP + HIGH / 2 + (thread < columns() ? -20 : 20);
        sketch.token(room == Room.DOORWAY ? "hollow" : "solid", thread, x, y);
      } else {
        double x =
            room == Room.QUEUE
                ? left(room) + width(room) - 6 - SEAT * (i + 0.5)
                : left(room) + width(room) * (i + 0.5) / here.size();
        sketch.token("solid", thread, x, TOP + 32);
        sketch.text("mid", x, TOP + 68, pair(time, thread));
      }
    }
  }

  /** The variables, a column for each thread. */
  private void table(Sketch sketch, int time) {
    double y = TOP + HIGH + 26;
    for (int thread = 0; thread < run.threads(); thread++) {
      double x = left(Room.DOORWAY) + COLUMN * (thread + 0.5);
      sketch.chip("solid", thread, x - 18, y);
      sketch.text("muted", x - 2, y, "id " + thread);
    }
    if (!flag.isEmpty()) {
      y += ROW;
      row(sketch, time, lamport ? "choosing" : "flag", flag, y);
    }
    row(sketch, time, labelName, label, y + ROW);
  }

  private void row(
      Sketch sketch, int time, String name, NavigableMap<Integer, Integer> array, double y) {
    sketch.text("code end", left(Room.DOORWAY) - 10, y, name);
    for (int thread = 0; thread < run.threads(); thread++) {
      Integer variable = array.get(thread);
      double x = left(Room.DOORWAY) + COLUMN * thread;
      String touched = time > 0 && run.shot(time).writes() ? "heavy amber" : "dashed blue";
      String look = run.touches(time, variable) ? "wash " + touched : "panel";
      sketch.box(look, x + 2, y - ROW / 2 + 2, COLUMN - 4, ROW - 4);
      String value = variable == null ? "unused" : run.value(time, variable).replace(" ", "");
      value = value.contains("→") ? value.replace("true", "T").replace("false", "F") : value;
      sketch.text("code mid", x + COLUMN / 2, y, Sketch.clip(value, 7));
    }
  }

  private String remark(int step) {
    int thread = run.event(step).thread();
    Room room = roomOf(step, thread);
    if (room == roomOf(step - 1, thread)) {
      return "";
    }
    String name = Names.thread(thread);
    List<Integer> here = standing(step, room);
    List<Integer> queue = standing(step, Room.QUEUE);
    List<Integer> ahead = queue.stream().filter(t -> order(step).compare(t, thread) < 0).toList();
    return switch (room) {
      case OUTSIDE -> name + " has left.";
      case DOORWAY -> name + " is in the doorway.";
      case QUEUE ->
          "%s joins the queue with %s, %s."
              .formatted(
                  name,
                  pair(step, thread),
                  ahead.isEmpty() ? "at its head" : "behind " + Playback.names(ahead));
      case INSIDE ->
          here.size() > 1 ? Playback.together(here) : name + " is in the critical section.";
    };
  }

  /** Those in a room: in the queue by their turn, and elsewhere by id. */
  private List<Integer> standing(int time, Room room) {
    List<Integer> here = run.who(thread -> roomOf(time, thread) == room);
    return room == Room.QUEUE ? here.stream().sorted(order(time)).toList() : here;
  }

  private Comparator<Integer> order(int time) {
    return Comparator.<Integer>comparingLong(thread -> run.number(time, label.get(thread)))
        .thenComparingInt(thread -> thread);
  }

  /** The doorway ends when the label is written, and the flag says so too. */
  private Room roomOf(int time, int thread) {
    int start = run.callStart(time, thread);
    if (run.inside(time, thread) || (start > 0 && run.event(start).calls("unlock"))) {
      return Room.INSIDE;
    } else if (start == 0) {
      return Room.OUTSIDE;
    }
    boolean labelled = run.last(time, thread, step -> run.stores(step, label.get(thread))) >= start;
    boolean raised = run.number(time, flag.get(thread)) != 0;
    return labelled && raised != lamport ? Room.QUEUE : Room.DOORWAY;
  }

  private String pair(int time, int thread) {
    return "(" + run.number(time, label.get(thread)) + ", " + thread + ")";
  }

  private int columns() {
    return (run.threads() + 1) / 2;
  }

  private double width(Room room) {
    return switch (room) {
      case OUTSIDE, DOORWAY -> Math.max(84, 38 * columns() + 14);
      case QUEUE -> Math.max(3, run.threads()) * SEAT + 12;
      case INSIDE -> 124;
    };
  }

  private double left(Room room) {
    double left = 2;
    for (Room other : Room.values()) {
      left += other.compareTo(room) < 0 ? width(other) + GAP : 0;
    }
    return left;
  }
}
