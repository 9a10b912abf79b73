package interleave.explore;

import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The memory at one instant, as an invariant sees it. Cells have the names that traces show. A cell
 * that is being written still has its old value.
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
    Slot slot = find(name);
    if (slot == null) {
      throw new MisuseException(
          "There is no cell %s. The cells are %s."
              .formatted(name, machine.slots.stream().map(s -> s.cell.name()).toList()));
    }
    return slot.values.get(slot.content(state[machine.threads + slot.id]).value());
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
    } while (find(name + "[" + values.size() + "]") != null);
    return values;
  }

  /** Whether the thread's {@code lock()} has returned and its {@code unlock()} has not begun. */
  public boolean inside(int thread) {
    if (thread < 0 || thread >= machine.threads) {
      throw new MisuseException("This scenario has no thread " + thread + ".");
    }
    return machine.inside(state, thread);
  }

  private <T> T typed(String name, Class<T> type) {
    Object value = get(name);
    if (value == null || !type.isInstance(value)) {
      throw new MisuseException(
          "%s holds %s, which is no %s. Use get.".formatted(name, value, type.getSimpleName()));
    }
    return type.cast(value);
  }

  private @Nullable Slot find(String name) {
    Slot found = null;
    for (Slot slot : machine.slots) {
      if (slot.cell.name().equals(name)) {
        if (found != null) {
          throw new MisuseException("Two cells are called " + name + ". Give each its own name.");
        }
        found = slot;
      }
    }
    return found;
  }
}
