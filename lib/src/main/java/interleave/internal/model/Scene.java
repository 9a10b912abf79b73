package interleave.internal.model;

import java.util.List;

/**
 * A state, ready to be drawn.
 *
 * @param variables those of {@link Machine#variables()}, in that order
 * @param boxes the objects that references lead to, nearest to a variable first
 */
public record Scene(List<Actor> threads, List<Slot> variables, List<Box> boxes) {
  /** The value of a lock that nobody holds. */
  public static final String FREE = "free";

  /** The value of a condition on which nobody waits. */
  public static final String NOBODY_ASLEEP = "nobody asleep";

  /**
   * A variable, field or element.
   *
   * @param target the label of the box that it refers to, or ""
   * @param parts if it holds a record or the like that has no box, those fields that refer to one
   */
  public record Slot(String name, String value, String target, List<Slot> parts) {
    public Slot(String name, String value, String target) {
      this(name, value, target, List.of());
    }
  }

  /**
   * An object. Once it is shared, its label, such as {@code Node#2}, stays the same through a run.
   *
   * @param linked whether objects of its type can lead to others like them
   * @param permanent whether final fields lead to it, in which case they are its label
   */
  public record Box(
      String label, List<Slot> fields, String type, boolean linked, boolean permanent) {}

  /** How a thread stands. One that has not started, or has finished, is idle. */
  public enum Phase {
    IDLE,
    RUNNING,
    WAITING,
    INSIDE,
    CRASHED
  }

  /**
   * A thread.
   *
   * @param status where it stands, in words
   * @param stack the line of its next step and then those of its callers, or else the line of the
   *     exception that ended its call
   * @param locals the local variables that are still needed, if the class names them, and then its
   *     thread-local variables
   * @param buffer under TSO, its writes that have not reached memory, oldest first
   * @param covers the variable that its next step writes without reading it, or ""
   * @param uses the variable that its next step uses in any way, or ""
   * @param sleepsOn the monitor or condition in whose wait set it is, or ""
   */
  public record Actor(
      String status,
      Phase phase,
      List<Position> stack,
      List<Slot> locals,
      List<Slot> buffer,
      String covers,
      String uses,
      String sleepsOn) {}

  public List<String> values() {
    return variables.stream().map(Slot::value).toList();
  }
}
