package interleave.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A place where one thread stands between two steps, and the moves known to leave it. */
final class Node {
  private static final int DIRECT = 32;
  private static final int LONGEST_PERIOD = 32;

  /** One step that a call has taken, and the number of the value it read, or -1. */
  record Logged(@Nullable Logged previous, Access access, int answer, int length) {}

  /**
   * How to bring a thread here again: start the call with these locals and answer from the log.
   *
   * @param call an index into the thread's script
   * @param locals the number of each local's value when the call began
   */
  record Route(int thread, int call, List<Integer> locals, @Nullable Logged last) {
    int length() {
      return last == null ? 0 : last.length;
    }

    Route then(Access access, int answer) {
      return new Route(thread, call, locals, new Logged(last, access, answer, length() + 1));
    }

    Logged[] log() {
      Logged[] log = new Logged[length()];
      for (Logged step = last; step != null; step = step.previous) {
        log[step.length - 1] = step;
      }
      return log;
    }
  }

  final int id;
  final Route route;

  /** Null once the thread has made all its calls. */
  final @Nullable Pause pause;

  /** Where in a state the cell is on which the next step depends, or -1 if it depends on none. */
  final int field;

  /** Whether the thread is inside an await or retry. Only such nodes can lie on a cycle. */
  final boolean looping;

  /** Whether a fair scheduler may leave the thread here: it is done, or has not called lock(). */
  final boolean resting;

  /** The length of a run of steps that the thread has just taken three times, or 0. */
  final int period;

  private Move[] @Nullable [] near = new Move[0][];
  private @Nullable Map<Integer, Move[]> far;

  /**
   * A replay that stopped at a new access.
   *
   * @param context identifies all that the thread's future depends on
   * @param origins the context in which each open await or retry began, outermost first
   */
  record Pause(Access access, int context, List<Integer> origins) {}

  Node(int id, Route route, @Nullable Pause pause, int field, boolean resting) {
    this.id = id;
    this.route = route;
    this.pause = pause;
    this.field = field;
    this.resting = resting;
    this.looping = pause != null && route.last != null && !pause.origins.isEmpty();
    this.period = period(route);
  }

  boolean done() {
    return pause == null;
  }

  /** Whether the next step is the first of a call. */
  boolean starts() {
    return route.last == null;
  }

  Move @Nullable [] known(int content) {
    if (content < near.length) {
      return near[content];
    }
    return far == null ? null : far.get(content);
  }

  void remember(int content, Move[] moves) {
    if (content >= DIRECT) {
      if (far == null) {
        far = new HashMap<>();
      }
      far.put(content, moves);
      return;
    }
    if (content >= near.length) {
      near = Arrays.copyOf(near, content + 1);
    }
    near[content] = moves;
  }

  private static int period(Route route) {
    List<Logged> recent = new ArrayList<>();
    for (Logged s = route.last; s != null && recent.size() < 3 * LONGEST_PERIOD; s = s.previous) {
      recent.add(s);
    }
    for (int period = 1; 3 * period <= recent.size(); period++) {
      int alike = 0;
      while (alike < 2 * period && alike(recent.get(alike), recent.get(alike + period))) {
        alike++;
      }
      if (alike == 2 * period) {
        return period;
      }
    }
    return 0;
  }

  private static boolean alike(Logged a, Logged b) {
    return a.access.kind() == b.access.kind()
        && a.access.slot() == b.access.slot()
        && a.answer == b.answer;
  }
}
