package interleave.internal.grading.rules;

import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.memory.RmwRegister;
import interleave.memory.Strength;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A memory that only notes which cells a constructor makes. */
public final class Census extends Memory {
  private final List<Cell<?>> cells = new ArrayList<>();

  private Census(int threads) {
    super(threads);
  }

  public static List<Cell<?>> of(int threads, Function<Memory, ?> constructor) {
    Census census = new Census(threads);
    Object unused = constructor.apply(census);
    return List.copyOf(census.cells);
  }

  @Override
  protected <T> Register<T> create(Strength strength, Cell<T> cell) {
    cells.add(cell);
    return unusable(Register.class);
  }

  @Override
  public <T> RmwRegister<T> rmw(String name, T initial) {
    cells.add(cell(name, initial));
    return unusable(RmwRegister.class);
  }

  @Override
  public <T> Local<T> local(String name, T initial) {
    return unusable(Local.class);
  }

  @Override
  public Lock lock(String name) {
    return unusable(Lock.class);
  }

  @Override
  public int me() {
    throw tooEarly();
  }

  @Override
  public <T> T retry(Supplier<Optional<T>> attempt) {
    throw tooEarly();
  }

  @Override
  public void doorway() {
    throw tooEarly();
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> T unusable(Class<?> type) {
    return (T)
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, args) ->
                switch (method.getName()) {
                  case "equals" -> proxy == args[0];
                  case "hashCode" -> 0;
                  case "toString" -> type.getSimpleName();
                  default -> throw tooEarly();
                });
  }

  private static MisuseException tooEarly() {
    return new MisuseException("The memory was used in the constructor, where no thread runs yet.");
  }
}
