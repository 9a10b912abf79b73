package interleave.explore;

import interleave.history.Call;
import interleave.history.History;
import interleave.internal.Names;
import interleave.internal.explain.Story;
import interleave.internal.model.Event;
import interleave.internal.model.Film;
import interleave.internal.model.Position;
import interleave.internal.model.Scene;
import interleave.internal.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One run, step by step, and what is wrong with it, if anything. */
public final class Trace {
  /**
   * One step.
   *
   * @param call the call that the step belongs to: {@code write(1)}
   * @param action what it does: {@code reads 1 from x}
   * @param cell an index into {@link Trace#cells()}, or -1 if the step touches none
   * @param values what every cell holds after the step
   * @param returned the call's result, if this is its last step
   */
  public record Step(
      int thread,
      String call,
      String action,
      int cell,
      List<String> values,
      Optional<String> returned) {}

  private final Story story;
  private volatile @Nullable List<Step> steps;

  Trace(Story story) {
    this.story = story;
  }

  private List<Step> describe() {
    List<Step> made = new ArrayList<>();
    for (int i = 0; i < story.events().size(); i++) {
      Event event = story.events().get(i);
      Film.Shot shot = story.shots().get(i);
      made.add(
          new Step(
              event.thread(),
              event.label(),
              event.doorway() ? shot.action() + ", which ends its doorway" : shot.action(),
              shot.variable(),
              story.scenes().get(i + 1).values(),
              event.returns() ? Optional.of(Words.result(event)) : Optional.empty()));
    }
    return List.copyOf(made);
  }

  /**
   * For the views.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc allows it on a method.
  public Story story() {
    return story;
  }

  /** The construction and its script. */
  public String title() {
    return story.title();
  }

  /** Whether the run refutes the property that it was judged by. */
  public boolean violated() {
    return story.violated();
  }

  /** What is wrong with the run, or that nothing is. */
  public String sentence() {
    return story.finding().sentence();
  }

  /** The calls. One whose first step is i has start 2i; one whose last is j has end 2j + 1. */
  public History history() {
    return story.history();
  }

  /** The calls at fault. */
  public List<Call> culprits() {
    return story.finding().culprits();
  }

  /** The schedule that replays this run. */
  public Schedule schedule() {
    return new Schedule(story.turns(), story.cycleStart(), story.rare());
  }

  /** The threads' names, by id. */
  public List<String> threads() {
    return history().threads();
  }

  /** The names of the base cells, and of the variables that are there throughout the run. */
  public List<String> cells() {
    return story.scenes().get(0).variables().stream().map(Scene.Slot::name).toList();
  }

  /** What each cell holds before the first step. */
  public List<String> initialValues() {
    return story.scenes().get(0).values();
  }

  /** The steps, with a cycle's once. */
  public List<Step> steps() {
    List<Step> known = steps;
    if (known == null) {
      known = describe();
      steps = known;
    }
    return known;
  }

  /** Whether the step with this index only waits, as for a lock, a signal or a permit. */
  public boolean waits(int step) {
    Film.Kind kind = story.shots().get(step).kind();
    return kind == Film.Kind.LOCK_WAIT || kind == Film.Kind.WAIT;
  }

  /** The index of the step from which the rest can repeat for ever, if there is one. */
  public OptionalInt cycleStart() {
    return story.cycleStart() < 0 ? OptionalInt.empty() : OptionalInt.of(story.cycleStart());
  }

  /** The numbered steps and the schedule, a line each. */
  String listing() {
    List<Step> all = steps();
    int width = all.stream().mapToInt(step -> step.call.length()).max().orElse(1);
    String format = "%4d. %s  %-" + width + "s  %s%s\n";
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < all.size(); i++) {
      Step step = all.get(i);
      if (i == story.cycleStart()) {
        text.append("      and then, again and again:\n");
      }
      Event event = story.events().get(i);
      String returned = event.returns() ? "; " + Words.ending(event) : "";
      Position position = story.shots().get(i).position();
      text.append(
          String.format(
              Locale.ROOT,
              format,
              i + 1,
              Names.thread(step.thread),
              step.call,
              step.action,
              returned
                  + (position == null || !story.ordinary()
                      ? ""
                      : "  [line " + position.line() + "]")));
    }
    return text.append("Schedule: ").append(schedule()).toString();
  }

  @Override
  public String toString() {
    return title() + "\n" + sentence() + "\n" + listing();
  }
}
