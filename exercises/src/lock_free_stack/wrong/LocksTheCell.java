package lock_free_stack.wrong;

import interleave.memory.Memory;
import interleave.memory.RmwRegister;
import interleave.queues.EmptyException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Takes the list out while it works, so a thread that halts then stops all the others. */
public class LocksTheCell {
  private final Memory memory;
  private final RmwRegister<List<Integer>> items;

  public LocksTheCell(Memory memory, RmwRegister<List<Integer>> items) {
    this.memory = memory;
    this.items = items;
  }

  public void push(int item) {
    items.write(with(item, take()));
  }

  public int pop() {
    List<Integer> seen = take();
    items.write(seen.isEmpty() ? seen : rest(seen));
    if (seen.isEmpty()) {
      throw new EmptyException();
    }
    return seen.get(0);
  }

  private List<Integer> take() {
    List<Integer> taken = List.of(Integer.MIN_VALUE);
    return memory.retry(
        () -> {
          List<Integer> seen = items.read();
          return !seen.equals(taken) && items.compareAndSet(seen, taken)
              ? Optional.of(seen)
              : Optional.empty();
        });
  }

  private static List<Integer> with(int item, List<Integer> list) {
    return Stream.concat(Stream.of(item), list.stream()).toList();
  }

  private static List<Integer> rest(List<Integer> list) {
    return List.copyOf(list.subList(1, list.size()));
  }
}
