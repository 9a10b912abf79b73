package interleave.view;

import interleave.history.Call;
import interleave.internal.model.Words;
import interleave.view.Scale.Room;
import interleave.view.Window.Stretch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Chooses what a timeline shows, and gives each thing a lane and room for its label. */
final class Layout {
  /** A thread's bars. */
  record Lane(int thread, List<Bar> bars) {}

  /** A cut, with the number of calls that lie wholly inside it. */
  record Cut(double from, double to, long calls) {
    String label() {
      return calls == 0 ? "…" : Words.count(calls, "call");
    }
  }

  static final double LABEL_SIZE = 13;
  static final double SMALL_SIZE = 11;

  private static final int ALWAYS_WHOLE = 16;
  private static final int WHOLE_IF_BLAMELESS = 40;
  private static final int MOST_ANCHORED_CULPRITS = 8;
  private static final int STRETCH = 8;
  private static final int FEW_THREADS = 4;
  private static final int MOST_THREADS = 12;
  private static final double PAGE_WIDTH = 900;
  private static final int[] RADII = {24, 16, 12, 8, 6, 4, 3, 2, 1};

  final Window window;
  final List<Lane> lanes;
  final List<Cut> cuts = new ArrayList<>();

  final Scale scale;

  /** The places at which the picture begins and ends. */
  final double first;

  final double last;

  private final Timeline timeline;
  private final Map<Call, Integer> ranks;

  private Layout(Timeline timeline, Excerpt excerpt, Window window, long[] events) {
    this.timeline = timeline;
    this.window = window;
    ranks = excerpt.ranks;
    first = events.length == 0 ? 0 : events[0] - 1.0;
    double lastEvent = events.length == 0 ? 0 : (double) events[events.length - 1];
    last = Math.max(lastEvent, 2.0 * timeline.steps().size() - 1) + 1;
    List<Bar> bars =
        excerpt.bars.stream().filter(bar -> window.touches(bar.from(), bar.to())).toList();
    lanes = lanes(bars);
    for (Stretch cut : window.cuts()) {
      cuts.add(
          new Cut(Math.max(cut.from(), first), Math.min(cut.to(), last), callsInside(cut, bars)));
    }
    scale = new Scale(rooms());
  }

  /** All of a trace or a short history; else the most around the culprits that fits a page. */
  static Layout of(Timeline timeline) {
    List<Call> calls = timeline.history().calls();
    List<Call> culprits = timeline.culprits();
    long[] events = Window.events(calls);
    if (!timeline.steps().isEmpty()
        || calls.size() <= (culprits.isEmpty() ? WHOLE_IF_BLAMELESS : ALWAYS_WHOLE)) {
      return new Layout(timeline, new Excerpt(timeline, Window.WHOLE), Window.WHOLE, events);
    }
    int skipped = Math.max(0, culprits.size() - MOST_ANCHORED_CULPRITS);
    long[] anchors =
        culprits.isEmpty()
            ? new long[] {liveliest(calls).start()}
            : Window.events(culprits.subList(skipped, culprits.size()));
    // Only the widest window takes a pass over the history. The others lie inside it.
    Excerpt excerpt = new Excerpt(timeline, Window.around(anchors, RADII[0], events));
    for (int i = 0; ; i++) {
      Layout layout =
          new Layout(timeline, excerpt, Window.around(anchors, RADII[i], events), events);
      if (layout.scale.width() <= PAGE_WIDTH || i == RADII.length - 1) {
        return layout;
      }
    }
  }

  /** The middle of the first stretch where the calls change thread most: runs often start dull. */
  private static Call liveliest(List<Call> calls) {
    int best = 0;
    int most = 0;
    int changes = 0;
    for (int i = 1; i < calls.size(); i++) {
      changes += change(calls, i) - (i > STRETCH ? change(calls, i - STRETCH) : 0);
      if (changes > most) {
        most = changes;
        best = i;
      }
    }
    int from = Math.max(1, best - STRETCH + 1);
    while (from < best && change(calls, from) == 0) {
      from++;
    }
    return calls.get((from + best) / 2);
  }

  private static int change(List<Call> calls, int i) {
    return calls.get(i).thread() == calls.get(i - 1).thread() ? 0 : 1;
  }

  /** The bars of all lanes, by start. */
  List<Bar> bars() {
    return lanes.stream()
        .flatMap(lane -> lane.bars.stream())
        .sorted(Comparator.comparingLong(Bar::from))
        .toList();
  }

  double from(Bar bar) {
    return window.ceiling((double) bar.from());
  }

  double to(Bar bar) {
    return window.floor(bar.pending() ? last : (double) bar.to());
  }

  /** The call's place in the witness, counted from 1, or 0 if it has none. */
  int number(Bar bar) {
    return bar.call() == null ? 0 : ranks.getOrDefault(bar.call(), -1) + 1;
  }

  /** The call's linearization point, or NaN if it has none in the window. */
  double point(Bar bar) {
    if (number(bar) == 0 || timeline.points().isEmpty()) {
      return Double.NaN;
    }
    double point = timeline.points().get(number(bar) - 1);
    return window.holds(point) ? point : Double.NaN;
  }

  /** Where a step happens: just inside its call's start, if it is the first. */
  static double step(int index) {
    return 2.0 * index + 0.5;
  }

  /** The width of the pill that holds a number. */
  static double pill(int number) {
    return Math.max(17, Svg.width(Integer.toString(number), SMALL_SIZE) + 8);
  }

  private long callsInside(Stretch cut, List<Bar> drawn) {
    long emerging =
        drawn.stream()
            .filter(
                bar ->
                    bar.call() != null
                        && cut.from() < (double) bar.from()
                        && (double) bar.from() < cut.to())
            .count();
    return callsBefore(cut.to()) - callsBefore(cut.from()) - emerging;
  }

  private int callsBefore(double place) {
    List<Call> calls = timeline.history().calls();
    int low = 0;
    for (int high = calls.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if ((double) calls.get(middle).start() < place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A lane for each thread with something to show; in a crowded window, for the most telling. */
  private List<Lane> lanes(List<Bar> bars) {
    Set<Integer> threads = new TreeSet<>();
    if (!timeline.steps().isEmpty() && timeline.history().threads().size() <= FEW_THREADS) {
      IntStream.range(0, timeline.history().threads().size()).forEach(threads::add);
    }
    bars.stream().filter(Bar::fault).forEach(bar -> threads.add(bar.thread()));
    boolean whole = window.cuts().isEmpty();
    for (Bar bar : bars.stream().sorted(Comparator.comparing(Bar::pending)).toList()) {
      if (whole || threads.size() < MOST_THREADS) {
        threads.add(bar.thread());
      }
    }
    return threads.stream()
        .map(id -> new Lane(id, bars.stream().filter(bar -> bar.thread() == id).toList()))
        .toList();
  }

  private List<Room> rooms() {
    List<Room> rooms = new ArrayList<>(List.of(new Room(first, last, 0)));
    List<Bar> pointed = new ArrayList<>();
    for (Bar bar : bars()) {
      double label =
          Svg.width(Svg.abridge(bar.label()), bar.call() == null ? SMALL_SIZE : LABEL_SIZE);
      double padding = bar.pending() ? 36 : 22;
      rooms.add(new Room(from(bar), to(bar), Math.max(bar.fault() ? 76 : 0, label + padding)));
      if (!Double.isNaN(point(bar))) {
        pointed.add(bar);
      }
    }
    pointed.sort(Comparator.comparingDouble(this::point));
    double previous = first;
    for (Bar bar : pointed) {
      rooms.add(new Room(previous, point(bar), pill(number(bar)) + 3));
      previous = point(bar);
    }
    int steps = timeline.steps().size();
    for (int i = 0; i < steps; i++) {
      rooms.add(new Room(i == 0 ? first : step(i - 1), step(i), pill(steps) + 8));
    }
    if (timeline.cycleStart() >= 0) {
      rooms.add(new Room(step(timeline.cycleStart()), last, 124));
    }
    for (Cut cut : cuts) {
      rooms.add(
          new Room(cut.from, cut.to, Svg.width(cut.label().split(" ", -1)[0], SMALL_SIZE) + 32));
    }
    return rooms;
  }
}
