package interleave.internal.grading.rules;

import interleave.internal.grading.exercise.Rules;
import interleave.internal.java.guest.ModelMemory;
import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.memory.RmwRegister;
import interleave.memory.Strength;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The memory that an answer is given: it makes only the cells that the exercise allows. */
public final class RuledMemory extends Memory {
  private final Memory memory;
  private final List<String> kinds;
  private final boolean bits;
  private final boolean bounded;
  private final boolean singleWriter;
  private final boolean singleReader;
  private final String rule;

  public RuledMemory(Memory memory, Rules rules) {
    super(memory.threads());
    this.memory = memory;
    if (!(memory instanceof ModelMemory explored)) {
      throw new MisuseException("A grader explores an answer, and cannot run it on real threads.");
    }
    if (!rules.cells().contains("variables")) {
      explored.fixCells();
    }
    this.kinds = List.copyOf(rules.cells());
    this.bits = rules.only().contains("bits");
    this.bounded = rules.only().contains("bounded");
    this.singleWriter = rules.only().contains("single-writer");
    this.singleReader = rules.only().contains("single-reader");
    this.rule = rules.sharing(true).sentence();
  }

  @Override
  protected <T> Register<T> create(Strength strength, Cell<T> cell) {
    if (strength == Strength.SAFE) {
      admit("safe", cell);
      return memory.safe(cell);
    } else if (strength == Strength.REGULAR) {
      admit("regular", cell);
      return memory.regular(cell);
    }
    admit("atomic", cell);
    return memory.atomic(cell);
  }

  @Override
  public <T> RmwRegister<T> rmw(String name, T initial) {
    admit("rmw", cell(name, initial));
    return memory.rmw(name, initial);
  }

  @Override
  public Lock lock(String name) {
    if (!kinds.contains("lock")) {
      throw new MisuseException(name + " is a lock from the memory. " + rule);
    }
    return memory.lock(name);
  }

  private void admit(String kind, Cell<?> cell) {
    String fault = kinds.contains(kind) ? fault(cell) : "is " + kind;
    if (fault != null) {
      throw new MisuseException("The cell " + cell.name() + " " + fault + ". " + rule);
    }
  }

  private @Nullable String fault(Cell<?> cell) {
    int values = cell.values().size();
    if (bits && (values == 0 || values > 2)) {
      return "can hold more than two values (make it Boolean, or add holding(List.of(0, 1)))";
    } else if (bounded && values == 0) {
      return "has no range (add holding(List.of(...)))";
    } else if (singleWriter && cell.writers().size() > 1) {
      return "has several writers (add writtenBy(thread))";
    }
    return singleReader && cell.readers().size() > 1
        ? "has several readers (add readBy(thread))"
        : null;
  }

  @Override
  public int me() {
    return memory.me();
  }

  @Override
  public <T> Local<T> local(String name, T initial) {
    return memory.local(name, initial);
  }

  @Override
  public void await(BooleanSupplier condition) {
    memory.await(condition);
  }

  @Override
  public <T> T retry(Supplier<Optional<T>> attempt) {
    return memory.retry(attempt);
  }

  @Override
  public void doorway() {
    memory.doorway();
  }
}
