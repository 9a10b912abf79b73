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
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The memory that an answer is given: it makes only the cells that the exercise allows. */
public final class RuledMemory extends Memory {
  private final Memory memory;
  private final List<String> kinds;
  private final List<String> limits;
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
    this.limits = List.copyOf(rules.only());
    this.rule = rules.sharing(true).sentence();
  }

  @Override
  protected <T> Register<T> create(Strength strength, Cell<T> cell) {
    admit(strength.name().toLowerCase(Locale.ROOT), cell);
    return switch (strength) {
      case SAFE -> memory.safe(cell);
      case REGULAR -> memory.regular(cell);
      case ATOMIC -> memory.atomic(cell);
    };
  }

  @Override
  public <T> RmwRegister<T> rmw(String name, T initial) {
    admit("rmw", cell(name, initial));
    return memory.rmw(name, initial);
  }

  @Override
  public Lock lock(String name) {
    refuseIf(!kinds.contains("lock"), name, "is a lock from the memory");
    return memory.lock(name);
  }

  private void admit(String kind, Cell<?> cell) {
    String name = "The cell " + cell.name();
    int values = cell.values().size();
    refuseIf(!kinds.contains(kind), name, "is " + kind);
    refuseIf(
        limits.contains("bits") && (values == 0 || values > 2),
        name,
        "can hold more than two values (make it Boolean, or add holding(List.of(0, 1)))");
    refuseIf(
        limits.contains("bounded") && values == 0,
        name,
        "has no range (add holding(List.of(...)))");
    refuseIf(
        limits.contains("single-writer") && cell.writers().size() > 1,
        name,
        "has several writers (add writtenBy(thread))");
    refuseIf(
        limits.contains("single-reader") && cell.readers().size() > 1,
        name,
        "has several readers (add readBy(thread))");
  }

  private void refuseIf(boolean broken, String name, String fault) {
    if (broken) {
      throw new MisuseException(name + " " + fault + ". " + rule);
    }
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
