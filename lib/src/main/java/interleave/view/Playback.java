package interleave.view;

import interleave.explore.Trace;
import interleave.internal.Names;
import interleave.internal.explain.Story;
import interleave.internal.model.Event;
import interleave.internal.model.Film;
import interleave.internal.model.Scene;
import interleave.internal.model.Words;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A run, as the pictures of runs read it. Steps are numbered from 1, and time t is just after step
 * t. A variable is an index into a scene's, or null if the run has no such variable.
 */
final class Playback {
  /** A longer run is drawn from this many steps before its end. */
  static final int MOST_STEPS = 300;

  private static final int MOST_NAMES = 12;

  /**
   * What a picture makes of one time.
   *
   * @param remark what the last step means for the construction, in sentences; may be empty
   * @param state all that the sketch shows, in words
   */
  record Moment(Sketch sketch, String remark, String state) {}

  private final Trace trace;
  private final Story story;

  Playback(Trace trace) {
    this.trace = trace;
    story = trace.story();
  }

  int steps() {
    return story.events().size();
  }

  int threads() {
    return story.scenes().get(0).threads().size();
  }

  Event event(int step) {
    return story.events().get(step - 1);
  }

  Film.Shot shot(int step) {
    return story.shots().get(step - 1);
  }

  Scene scene(int time) {
    return story.scenes().get(time);
  }

  String name(int variable) {
    return scene(0).variables().get(variable).name();
  }

  /**
   * By index, the numbers and Booleans called {@code name[i]}, or just {@code name}, which has
   * index 0. They may be fields of such objects, or lie within another.
   */
  NavigableMap<Integer, Integer> array(String name) {
    Pattern pattern = Pattern.compile("(?:.*\\.)?" + name + "(?:\\[(\\d+)])?(?:\\.\\w+)?");
    NavigableMap<Integer, Integer> found = new TreeMap<>();
    List<Scene.Slot> variables = scene(0).variables();
    for (int i = 0; i < variables.size(); i++) {
      Matcher match = pattern.matcher(variables.get(i).name());
      if (match.matches() && variables.get(i).value().matches("-?\\d+|true|false")) {
        found.putIfAbsent(match.group(1) == null ? 0 : Integer.parseInt(match.group(1)), i);
      }
    }
    return found;
  }

  /** The error for a run that has not what a picture needs. */
  MisuseException lacks(String picture, String needs) {
    List<String> names = trace.cells();
    String has =
        names.isEmpty()
            ? "no shared variables"
            : names.size() <= MOST_NAMES
                ? Names.and(names)
                : String.join(", ", names.subList(0, MOST_NAMES)) + " and more";
    return new MisuseException(
        "Diagram.%s needs %s. %s has %s.".formatted(picture, needs, trace.title(), has));
  }

  /** What a variable holds. One that is being written shows both values. */
  String value(int time, int variable) {
    return scene(time).variables().get(variable).value().replace(" (being written)", "");
  }

  /** The same as a number, with true as 1. One that is being written still has its old value. */
  long number(int time, @Nullable Integer variable) {
    String text = variable == null ? "" : value(time, variable).replaceFirst(" → .*", "");
    return text.equals("true") ? 1 : text.matches("-?\\d+") ? Long.parseLong(text) : 0;
  }

  boolean touches(int step, @Nullable Integer variable) {
    return step > 0 && variable != null && shot(step).variable() == variable;
  }

  /**
   * Whether a write to the variable takes effect in this step, and is not just begun or buffered.
   */
  boolean stores(int step, @Nullable Integer variable) {
    return variable != null
        && touches(step, variable)
        && shot(step).writes()
        && !value(step, variable).contains(" → ")
        && shot(step).kind() != Film.Kind.BUFFERED_WRITE;
  }

  /** The thread's last step so far that passes the test, or 0. */
  int last(int time, int thread, IntPredicate test) {
    int step = time;
    while (step > 0 && !(event(step).thread() == thread && test.test(step))) {
      step--;
    }
    return step;
  }

  /** The first step of the call that the thread is in, or 0 if it is in none. */
  int callStart(int time, int thread) {
    int start = last(time, thread, step -> event(step).starts());
    return start > last(time, thread, step -> event(step).returns()) ? start : 0;
  }

  boolean inside(int time, int thread) {
    return scene(time).threads().get(thread).phase() == Scene.Phase.INSIDE;
  }

  /** The threads that pass the test. */
  List<Integer> who(IntPredicate test) {
    return IntStream.range(0, threads()).filter(test).boxed().toList();
  }

  /** "A and C", or "nobody". */
  static String names(List<Integer> threads) {
    return threads.isEmpty() ? "nobody" : Names.and(threads.stream().map(Names::thread).toList());
  }

  /** The remark on threads that break mutual exclusion. */
  static String together(List<Integer> inside) {
    return names(inside) + " are in the critical section together.";
  }

  /** A still for each time. */
  Storyboard board(String subject, Legend legend, IntFunction<Moment> picture) {
    int first = Math.max(0, steps() - MOST_STEPS);
    int cycle = story.cycleStart();
    List<Storyboard.Still> stills = new ArrayList<>();
    for (int time = first; time <= steps(); time++) {
      Moment moment = picture.apply(time);
      String position =
          time == 0
              ? "Before the first of " + Words.count(steps(), "step")
              : "Step %d of %d%s"
                  .formatted(time, steps(), cycle >= 0 && time > cycle ? ", in the cycle" : "");
      String caption = (deed(time) + " " + moment.remark).strip();
      stills.add(new Storyboard.Still(moment.sketch, position, caption, moment.state));
    }
    String title =
        subject
            + trace.title()
            + (first > 0 ? " (the last " + Words.count(MOST_STEPS, "step") + ")" : "");
    int again = cycle >= first ? cycle + 1 - first : -1;
    return new Storyboard(title, legend, stills, stills.size() - 1, again);
  }

  private String deed(int step) {
    if (step == 0) {
      return "No step has been taken yet.";
    }
    Event event = event(step);
    return shot(step).by(event.thread())
        + (event.returns() ? "; " + event.label() + " " + Words.ending(event) : "")
        + ".";
  }
}
