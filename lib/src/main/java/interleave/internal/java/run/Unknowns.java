package interleave.internal.java.run;

import static org.objectweb.asm.Opcodes.*;

import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Unknown;
import interleave.internal.java.heap.Unknown.Drawn;
import interleave.internal.java.heap.Unknown.Time;
import interleave.internal.model.Move;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Computes with random numbers and times without choosing them. To compare the time that has passed
 * with a number is a choice between "not yet" and "time is up".
 */
final class Unknowns {
  private Unknowns() {}

  static Object binary(Vm vm, int opcode, Object a, Object b) {
    boolean wide = Arithmetic.isWide(a);
    boolean divides = opcode >= IDIV && opcode <= DREM;
    if (divides && ((Number) vm.known(b)).doubleValue() == 0) {
      vm.known(a);
    }
    if (a instanceof Drawn || b instanceof Drawn) {
      return new Drawn(((Drawn) (a instanceof Drawn ? a : b)).site(), wide);
    }
    if (opcode <= DSUB) {
      return sum(time(a), time(b), opcode <= DADD ? 1 : -1, wide);
    }
    if (opcode <= DDIV && (a instanceof Number || b instanceof Number)) {
      double factor = ((Number) (a instanceof Number ? a : b)).doubleValue();
      return scaled(time(a instanceof Number ? b : a), divides ? 1 / factor : factor, wide);
    }
    return lost(wide);
  }

  static Object unary(int opcode, Unknown value) {
    boolean wide =
        switch (opcode) {
          case LNEG, DNEG, I2L, F2L, D2L, I2D, L2D, F2D -> true;
          default -> false;
        };
    if (value instanceof Drawn drawn) {
      return new Drawn(drawn.site(), wide);
    }
    return opcode >= I2B ? lost(wide) : scaled((Time) value, opcode <= DNEG ? -1 : 1, wide);
  }

  static @Nullable Integer compare(Vm vm, Object a, Object b) {
    if (a instanceof Drawn || b instanceof Drawn) {
      throw vm.world.needs((Unknown) (a instanceof Drawn ? a : b));
    }
    Time difference = sum(time(a), time(b), -1, true);
    Double latest = difference.factors().get(vm.strand.clock);
    double total = difference.factors().values().stream().mapToDouble(factor -> factor).sum();
    if (latest == null || difference.factors().size() != 2 || total != 0) {
      throw vm.world.needs(difference);
    }
    // The difference starts at the constant, and moves with the latest reading.
    int early = (int) Math.signum(difference.constant());
    int late = (int) Math.signum(latest);
    if (early == late || Math.abs(difference.constant() / latest) >= Unknown.FOR_EVER) {
      return early;
    }
    if (!vm.insist(Access.IDLE, null, 0)) {
      return null;
    }
    boolean waiting = vm.choose(2) == 0;
    vm.nature = waiting ? Move.Nature.FLEETING : vm.nature;
    vm.aliases.add(waiting ? "early" : "late");
    vm.did(
        waiting ? "looks at the clock, and has time left" : "looks at the clock, and time is up");
    return waiting ? early : late;
  }

  private static Time time(Object value) {
    return value instanceof Time time
        ? time
        : new Time(Map.of(0, 0.0), ((Number) value).doubleValue(), true);
  }

  private static Time sum(Time a, Time b, int sign, boolean wide) {
    Map<Integer, Double> factors = new TreeMap<>(a.factors());
    b.factors().forEach((site, factor) -> factors.merge(site, sign * factor, Double::sum));
    factors.remove(0);
    // Two readings at one place cancel, though they may well differ.
    return a.factors().isEmpty() || b.factors().isEmpty() || factors.containsValue(0.0)
        ? lost(wide)
        : new Time(factors, a.constant() + sign * b.constant(), wide);
  }

  private static Time scaled(Time time, double by, boolean wide) {
    Map<Integer, Double> factors = new TreeMap<>(time.factors());
    factors.replaceAll((site, factor) -> factor * by);
    return by == 0 ? lost(wide) : new Time(factors, time.constant() * by, wide);
  }

  private static Time lost(boolean wide) {
    return new Time(Map.of(), 0, wide);
  }
}
