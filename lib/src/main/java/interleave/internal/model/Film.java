package interleave.internal.model;

import interleave.internal.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows one run, and keeps the objects' labels the same from step to step. */
public interface Film {
  /** The steps that a picture or a grader must tell apart. */
  enum Kind {
    /** A write that does not read, or either end of one to a safe or regular cell. */
    WRITE,
    /** A write that goes no further than the thread's store buffer. */
    BUFFERED_WRITE,
    /** A read that the thread's own store buffer answers. */
    BUFFERED_READ,
    /** The thread lets go of a lock, to wait on a condition. */
    FALL_ASLEEP,
    /** It waits for a lock, or on one of its conditions. */
    LOCK_WAIT,
    /** It waits for anything else: a permit, another thread or the end of a sleep. */
    WAIT,
    OTHER
  }

  /**
   * A step in words.
   *
   * @param action {@code reads 1 from x}
   * @param variable an index into {@link Machine#variables()}, or -1
   * @param target the variable's name, or a box's label and field as in {@code Node#2.next}, or ""
   * @param field the declared field that holds it
   * @param writes whether it is a write or an update, which may leave the value as it was
   * @param names what a schedule may call this choice, the best first
   * @param stores whether it is a write, or an update that changes the value
   * @param value the value that it stores, or else the one that it finds, or ""
   */
  record Shot(
      String action,
      int variable,
      String target,
      String field,
      boolean writes,
      @Nullable Position position,
      List<String> names,
      boolean stores,
      String value,
      Kind kind) {
    /** "A reads 1 from x", "A's write of 1 to x reaches memory". */
    public String by(int thread) {
      return Names.thread(thread)
          + (action.startsWith("its ") ? "'s " + action.substring("its ".length()) : " " + action);
    }
  }

  /** The present state. */
  Scene scene();

  /** What a move would do in the present state. */
  Shot describe(Move move);

  /** Describes the move, and makes it. */
  Shot advance(Move move);
}
