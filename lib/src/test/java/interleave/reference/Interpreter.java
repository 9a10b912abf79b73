package interleave.reference;

import interleave.history.Call;
import interleave.history.Op;
import interleave.memory.Cell;
import interleave.memory.Local;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;
import interleave.reference.Code.Value;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Interprets a program in any memory, as a register, a lock or a counter. */
final class Interpreter implements Register<Integer>, Lock {
  private static final int FAILED = -1;

  private final Program program;
  private final Memory memory;
  private final List<Register<Integer>> cells;
  private final RmwRegister<Integer> rmw;
  private final Lock guard;
  private final Local<Integer> local;

  Interpreter(Program program, Memory memory) {
    this.program = program;
    this.memory = memory;
    cells = IntStream.range(0, program.cells().size()).mapToObj(this::cell).toList();
    rmw = memory.rmw("rmw", 0);
    guard = memory.lock("guard");
    local = memory.local("local", 0);
  }

  /** A lock's weak cell i is thread i's flag; a register's weak cells are its writer's. */
  private Register<Integer> cell(int i) {
    Cell<Integer> cell = memory.cell("c" + i, 0).holding(Program.RANGE);
    List<Integer> writers = program.kind() == Program.Kind.LOCK ? List.of(i) : program.writers();
    return switch (program.cells().get(i)) {
      case SAFE -> memory.safe(cell.writtenBy(writers));
      case REGULAR -> memory.regular(cell.writtenBy(writers));
      case ATOMIC -> memory.atomic(cell);
    };
  }

  Object perform(Op op) {
    int result =
        call(op.method(), op.args().isEmpty() ? 0 : (Integer) Objects.requireNonNull(op.arg()));
    return List.of("write", "lock", "unlock").contains(op.method()) ? Call.VOID : result;
  }

  @Override
  public Integer read() {
    return call("read", 0);
  }

  @Override
  public void write(Integer value) {
    call("write", value);
  }

  @Override
  public void lock() {
    call("lock", 0);
  }

  @Override
  public void unlock() {
    call("unlock", 0);
  }

  public int get() {
    return call("get", 0);
  }

  public int getAndIncrement() {
    return call("getAndIncrement", 0);
  }

  private int call(String method, int argument) {
    return run(Objects.requireNonNull(program.methods().get(method)), argument, argument);
  }

  private int run(Code code, int acc, int arg) {
    if (acc == FAILED || code instanceof Code.Fail) {
      return FAILED;
    } else if (code instanceof Code.Block block) {
      int now = acc;
      for (Code part : block.parts()) {
        now = run(part, now, arg);
      }
      return now;
    } else if (code instanceof Code.If branch) {
      return run(
          acc == value(branch.value(), acc, arg) ? branch.equal() : branch.unequal(), acc, arg);
    } else if (code instanceof Code.Retry retry) {
      return memory.retry(
          () -> Optional.of(run(retry.attempt(), acc, arg)).filter(v -> v != FAILED));
    } else if (code instanceof Code.Load load) {
      return value(load.value(), acc, arg);
    } else if (code instanceof Code.Read read) {
      return cells.get(value(read.cell(), acc, arg)).read();
    } else if (code instanceof Code.Peek) {
      return rmw.read();
    } else if (code instanceof Code.Increment) {
      return rmw.getAndUpdate(old -> old + 1);
    } else if (code instanceof Code.Exchange exchange) {
      int expected = value(exchange.expected(), acc, arg);
      int value = value(exchange.value(), acc, arg);
      return rmw.getAndUpdate(old -> old == expected ? value : old);
    }
    effect(code, acc, arg);
    return acc;
  }

  private void effect(Code code, int acc, int arg) {
    if (code instanceof Code.Keep keep) {
      local.set(value(keep.value(), acc, arg));
    } else if (code instanceof Code.Write write) {
      cells.get(value(write.cell(), acc, arg)).write(value(write.value(), acc, arg));
    } else if (code instanceof Code.Poke poke) {
      rmw.write(value(poke.value(), acc, arg));
    } else if (code.equals(new Code.Guard(true))) {
      guard.lock();
    } else if (code.equals(new Code.Guard(false))) {
      guard.unlock();
    } else {
      throw new IllegalStateException(code.toString());
    }
  }

  private int value(Value value, int acc, int arg) {
    return switch (value) {
      case ZERO -> 0;
      case ONE -> 1;
      case TWO -> 2;
      case ARGUMENT -> arg;
      case ACCUMULATOR -> acc;
      case ACCUMULATOR_PLUS_ONE -> acc + 1;
      case LOCAL -> local.get();
      case LARGER_OF_ACCUMULATOR_AND_LOCAL -> Math.max(acc, local.get());
      case ME -> memory.me();
      case NEXT_THREAD -> (memory.me() + 1) % memory.threads();
    };
  }
}
