package interleave.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A state, ready to be drawn.
 *
 * @param variables those of {@link Machine#variables()}, in that order
 * @param boxes the objects that references lead to, nearest to a variable first
 */
public record Scene(List<Actor> threads, List<Slot> variables, List<Box> boxes) {
  /**
   * A variable, field or element.
   *
   * @param target the label of the box that it refers to, or ""
   */
  public record Slot(String name, String value, String target) {}

  /** An object. Its label, such as {@code Node#2}, stays the same through a run. */
  public record Box(String label, List<Slot> fields) {}

  /**
   * A thread.
   *
   * @param status where it stands, in words
   * @param position the line of its next step, or of the exception that ended its call
   * @param locals the variables of that method that are still needed, if the class names them
   * @param buffer under TSO, its writes that have not reached memory, oldest first
   */
  public record Actor(
      String status, @Nullable Position position, List<Slot> locals, List<Slot> buffer) {}

  public List<String> values() {
    return variables.stream().map(Slot::value).toList();
  }
}
