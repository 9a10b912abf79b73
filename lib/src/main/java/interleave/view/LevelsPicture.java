package interleave.view;

import interleave.explore.Trace;
import interleave.internal.Names;
import java.util.List;
import java.util.NavigableMap;
import java.util.StringJoiner;

/** A filter lock as a funnel: a band for each level, and the critical section at the bottom. */
final class LevelsPicture {
  private static final double LEFT = 136;

  private final Playback run;
  private final NavigableMap<Integer, Integer> level;
  private final NavigableMap<Integer, Integer> victim;
  private final int threads;

  /** The number of the band of the critical section. */
  private final int bottom;

  private final double seat;
  private final double band;

  LevelsPicture(Trace trace) {
    run = new Playback(trace);
    level = run.array("level");
    victim = run.array("victim");
    if (level.isEmpty() || victim.isEmpty()) {
      throw run.lacks("levels", "the shared variables level[i] and victim[j]");
    }
    threads = run.threads();
    bottom = Math.min(victim.lastKey(), 2 * threads) + 1;
    seat = threads <= 4 ? 240.0 / Math.max(3, threads) : 46;
    band = threads <= 4 ? 54 : 46;
  }

  Storyboard draw() {
    Legend legend =
        new Legend()
            .disc("hollow", "has yet to write victim")
            .ring("line heavy amber", "the victim of its level");
    return run.board("The levels of ", legend, this::at);
  }

  private Playback.Moment at(int time) {
    Sketch sketch = new Sketch();
    StringJoiner state = new StringJoiner("\n");
    for (int j = 0; j <= bottom; j++) {
      state.add(band(sketch, time, j));
    }
    for (int j = 0; j <= bottom; j++) {
      tokens(sketch, time, j);
    }
    return new Playback.Moment(sketch, time == 0 ? "" : remark(time), state.toString());
  }

  /** Draws a level, and returns it in words. */
  private String band(Sketch sketch, int time, int j) {
    double y = middle(j);
    List<Integer> here = standing(time, j);
    String look = j < bottom ? (j == 0 ? "panel" : "wash muted") : "wash heavy green";
    look = j == bottom && here.size() > 1 ? "wash heavy red" : look;
    sketch.box(look, centre() - width(j) / 2, y - band / 2 + 2, width(j), band - 4);
    sketch.text("end", LEFT - 12, y, j == bottom ? "critical section" : "level " + j);
    String words = (j == bottom ? "Critical section" : "Level " + j) + ": " + Playback.names(here);
    if (j == 0 || j == bottom) {
      return words + ".";
    }
    double x = centre() + width(0) / 2 + 16;
    int chosen = victimOf(time, j);
    sketch.text("code", x, y, "victim[" + j + "]");
    if (chosen < 0) {
      sketch.text("muted", x + 98, y, "none yet");
      return words + "; no victim yet.";
    }
    sketch.chip("solid", chosen, x + 108, y);
    return words + "; its victim is " + Names.thread(chosen) + ".";
  }

  private void tokens(Sketch sketch, int time, int j) {
    List<Integer> here = standing(time, j);
    double gap = Math.min(seat, (width(j) - 8) / Math.max(1, here.size()));
    for (int i = 0; i < here.size(); i++) {
      int thread = here.get(i);
      double x = centre() + gap * (i - (here.size() - 1) / 2.0);
      boolean between = j > 0 && j < bottom;
      boolean arriving = between && !hasVolunteered(time, thread, j);
      if (between && !arriving && victimOf(time, j) == thread) {
        sketch.disc("line heavy amber", x, middle(j), Sketch.TOKEN + 4);
      }
      sketch.token(arriving ? "hollow" : "solid", thread, x, middle(j));
    }
  }

  private String remark(int step) {
    int thread = run.event(step).thread();
    String name = Names.thread(thread);
    int now = bandOf(step, thread);
    if (now != bandOf(step - 1, thread)) {
      if (now == bottom) {
        List<Integer> inside = standing(step, bottom);
        return inside.size() > 1
            ? Playback.together(inside)
            : name + " is in the critical section.";
      }
      return now == 0 ? name + " has left." : name + " is now at level " + now + ".";
    }
    for (int j : victim.keySet()) {
      int chosen = victimOf(step, j);
      if (run.stores(step, victim.get(j)) && chosen >= 0) {
        int former = victimOf(step - 1, j);
        boolean relieved = former >= 0 && former != chosen && bandOf(step, former) == j;
        return "%s is now the victim of level %d%s."
            .formatted(
                Names.thread(chosen), j, relieved ? ", in place of " + Names.thread(former) : "");
      }
    }
    return "";
  }

  private List<Integer> standing(int time, int j) {
    return run.who(thread -> bandOf(time, thread) == j);
  }

  private int bandOf(int time, int thread) {
    long written = Math.max(0, run.number(time, level.get(thread)));
    return run.inside(time, thread) ? bottom : (int) Math.min(bottom - 1, written);
  }

  /** The thread that {@code victim[j]} names, or -1. Its initial 0 does not mean A. */
  private int victimOf(int time, int j) {
    Integer variable = victim.get(j);
    long id = run.number(time, variable);
    boolean written =
        !run.who(thread -> run.last(time, thread, step -> run.stores(step, variable)) > 0)
            .isEmpty();
    return written && id >= 0 && id < threads ? (int) id : -1;
  }

  private boolean hasVolunteered(int time, int thread, int j) {
    return run.last(time, thread, step -> run.stores(step, victim.get(j)))
        >= run.last(
            time, thread, step -> run.event(step).starts() && run.event(step).calls("lock"));
  }

  /** Room for as many threads as a correct lock lets come this far. */
  private double width(int j) {
    int room = j == bottom ? 1 : Math.max(1, Math.min(threads, threads - j + 1));
    return seat * room + (j == 0 ? 56 : 28);
  }

  private double centre() {
    return LEFT + width(0) / 2;
  }

  private double middle(int j) {
    return band * (j + 0.5);
  }
}
