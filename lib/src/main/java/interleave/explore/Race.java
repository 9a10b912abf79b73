package interleave.explore;

import interleave.internal.explain.Story;
import interleave.internal.model.Film;
import java.util.List;

/**
 * A data race: two threads can be about to use one variable that is neither volatile nor guarded,
 * and one of them to write it. Java promises sequential consistency only to programs with none.
 */
public final class Race {
  private final Trace trace;

  Race(Story story) {
    trace = new Trace(story);
  }

  /** The field. An array's elements, and a collection's insides, go by the field that holds it. */
  public String field() {
    List<Film.Shot> shots = trace.story().shots();
    return shots.get(shots.size() - 2).field();
  }

  /** The two accesses and their lines, in words. */
  public String sentence() {
    return trace.sentence();
  }

  /** A shortest run whose last two steps are those accesses. */
  public Trace trace() {
    return trace;
  }

  @Override
  public String toString() {
    return sentence() + " Schedule: " + trace.schedule();
  }
}
