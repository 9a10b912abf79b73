package interleave.view;

import interleave.explore.Trace;
import interleave.internal.Names;
import interleave.internal.model.Film;
import interleave.internal.model.Scene;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;

/** One monitor: its entry set, its owner and variables, its wait sets, and who is outside it. */
final class MonitorPicture {
  private static final int MOST_VARIABLES = 8;
  private static final Set<Film.Kind> NEEDS_LOCK =
      Set.of(Film.Kind.LOCK_WAIT, Film.Kind.FALL_ASLEEP);
  private static final double ROOM = 92;
  private static final double SPACE = 34;
  private static final double CALL = 96;

  private final Playback run;
  private final int lock;
  private final List<Integer> variables = new ArrayList<>();
  private final Set<String> conditions = new LinkedHashSet<>();
  private final boolean isHeld;
  private final double wide;

  MonitorPicture(Trace trace) {
    run = new Playback(trace);
    List<Integer> locks = new ArrayList<>();
    for (int variable = 0; variable < trace.cells().size(); variable++) {
      String first = run.value(0, variable);
      if (first.equals(Scene.NOBODY_ASLEEP)) {
        conditions.add(run.name(variable));
      } else {
        (first.equals(Scene.FREE) ? locks : variables).add(variable);
      }
    }
    if (locks.size() != 1) {
      throw run.lacks("monitor", "exactly one lock or synchronized object");
    }
    lock = locks.get(0);
    boolean held = false;
    for (int time = 0; time <= run.steps(); time++) {
      for (int thread = 0; thread < run.threads(); thread++) {
        conditions.add(sleepsOn(time, thread));
        held |= run.inside(time, thread);
      }
    }
    conditions.remove("");
    isHeld = held;
    wide = Math.max(2, Math.min(3, run.threads() - 1)) * CALL + 16;
  }

  Storyboard draw() {
    Legend legend =
        new Legend().disc("solid muted", "awake").disc("hollow muted", "asleep until it is woken");
    return run.board("The monitor of ", legend, this::at);
  }

  private Playback.Moment at(int time) {
    Sketch sketch = new Sketch();
    StringJoiner state = new StringJoiner("\n");
    double right = wide + SPACE;
    double low = ROOM + SPACE;
    int sets = Math.max(1, conditions.size());
    double high = Math.max(sets * (ROOM + 8) - 8, 24 + Sketch.LINE * shown().size());

    List<Integer> owner =
        run.who(t -> run.value(time, lock).matches("held by " + Names.thread(t) + "\\b.*"));
    List<Integer> entry =
        run.who(t -> wantsLock(time, t)).stream()
            .sorted(Comparator.comparingInt(t -> -wantsLockSince(time, t)))
            .toList();
    state.add(room(sketch, time, "entry set", "wash amber", 0, 0, entry));
    state.add(room(sketch, time, "owner of the monitor", "wash heavy green", right, 0, owner));
    sketch.arrow("muted", wide + 3, ROOM / 2, right - 3, ROOM / 2);

    double y = low;
    for (String condition : conditions) {
      List<Integer> asleep = run.who(t -> sleepsOn(time, t).equals(condition));
      String name = "wait set of " + Sketch.clip(condition, 12);
      state.add(room(sketch, time, name, "wash blue", 0, y, asleep));
      y += ROOM + 8;
    }
    if (!conditions.isEmpty()) {
      sketch.arrow("muted", 40, low - 3, 40, ROOM + 3);
      sketch.text("muted", 50, ROOM + SPACE / 2, "woken");
      sketch.arrow("muted", right - 2, ROOM + 2, wide + 2, low - 2);
      sketch.text("muted", right + 2, ROOM + SPACE / 2, "waits");
    }

    sketch.box("panel", right, low, wide, high);
    y = low + 22;
    for (int variable : shown()) {
      String text = run.name(variable) + " = " + run.value(time, variable);
      String look = run.stores(time, variable) ? "code bold blue" : "code";
      sketch.text(look, right + 12, y, Sketch.clip(text, 20));
      state.add(text + ".");
      y += Sketch.LINE;
    }

    IntPredicate away =
        t -> !owner.contains(t) && !entry.contains(t) && sleepsOn(time, t).isEmpty();
    List<Integer> outside = run.who(t -> away.test(t) && !run.inside(time, t));
    state.add(room(sketch, time, "outside", "panel", 2 * right, 0, outside));
    if (isHeld) {
      List<Integer> inside = run.who(t -> away.test(t) && run.inside(time, t));
      state.add(room(sketch, time, "critical section", "wash muted", 2 * right, low, inside));
    }
    sketch.arrow("muted", right + wide + 3, ROOM / 2, 2 * right - 3, ROOM / 2);
    return new Playback.Moment(sketch, "", state.toString());
  }

  private List<Integer> shown() {
    return variables.subList(0, Math.min(MOST_VARIABLES, variables.size()));
  }

  /** The condition's name, or "". */
  private String sleepsOn(int time, int thread) {
    return run.scene(time).threads().get(thread).sleepsOn();
  }

  /** Whether it has found the lock taken, or has been woken, and has not moved since. */
  private boolean wantsLock(int time, int thread) {
    int last = run.last(time, thread, step -> true);
    return last > 0
        && sleepsOn(time, thread).isEmpty()
        && NEEDS_LOCK.contains(run.shot(last).kind());
  }

  private int wantsLockSince(int time, int thread) {
    int since = time;
    while (wantsLock(since - 1, thread)) {
      since--;
    }
    return since;
  }

  /** Draws a place with its threads, and returns it in words. */
  private String room(
      Sketch sketch, int time, String name, String look, double x, double y, List<Integer> who) {
    sketch.box(look, x, y, wide, ROOM);
    sketch.text("mid muted", x + wide / 2, y + 14, name);
    double gap = Math.min(CALL, (wide - 16) / Math.max(1, who.size()));
    for (int i = 0; i < who.size(); i++) {
      int thread = who.get(i);
      double middle = x + wide / 2 + gap * (i - (who.size() - 1) / 2.0);
      sketch.token(sleepsOn(time, thread).isEmpty() ? "solid" : "hollow", thread, middle, y + 45);
      sketch.text("mid", middle, y + 76, Sketch.clip(doing(time, thread), (int) (gap / 7.3)));
    }
    return name + ": " + Playback.names(who.stream().sorted().toList()) + ".";
  }

  /** The call that the thread is in, or the one that took it into the critical section. */
  private String doing(int time, int thread) {
    int last = run.last(time, thread, step -> true);
    return run.callStart(time, thread) > 0 || (last > 0 && run.inside(time, thread))
        ? run.event(last).label()
        : "";
  }
}
