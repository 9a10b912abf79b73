package interleave.explore;

import interleave.internal.model.Machine;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The memory at one instant, as an invariant sees it. Cells, and the fields and array elements of
 * ordinary code, have the names that traces show. A cell that is being written still has its old
 * value.
 */
public final class Cells {
  private final Machine machine;
  private final int[] state;

  Cells(Machine machine, int[] state) {
    this.machine = machine;
    this.state = state;
  }

  /** The value of the cell with this name. */
  public @Nullable Object get(String name) {
    return machine.value(state, name);
  }

  /** The value of an Integer cell. */
  public int getInt(String name) {
    return typed(name, Integer.class);
  }

  /** The value of a Boolean cell. */
  public boolean getBoolean(String name) {
    return typed(name, Boolean.class);
  }

  /** The values of the Integer cells {@code name[0]}, {@code name[1]} and so on. */
  public List<Integer> getInts(String name) {
    List<Integer> values = new ArrayList<>();
    do {
      values.add(getInt(name + "[" + values.size() + "]"));
    } while (machine.has(name + "[" + values.size() + "]"));
    return values;
  }

  /** Whether the thread's {@code lock()} has returned and its {@code unlock()} has not begun. */
  public boolean inside(int thread) {
    if (thread < 0 || thread >= machine.threads()) {
      throw new MisuseException("This scenario has no thread " + thread + ".");
    }
    return machine.node(state, thread).inside();
  }

  private <T> T typed(String name, Class<T> type) {
    Object value = get(name);
    if (value == null || !type.isInstance(value)) {
      throw new MisuseException(
          "%s holds %s, which is no %s. Use get.".formatted(name, value, type.getSimpleName()));
    }
    return type.cast(value);
  }
}
