package interleave.internal.java.run;

import static org.objectweb.asm.Opcodes.*;

import interleave.internal.java.heap.Unknown;
import org.jspecify.annotations.Nullable;

/** The JVM's operations on numbers. */
final class Arithmetic {
  private Arithmetic() {}

  /** From {@code IADD} to {@code LXOR}, but for the negations. */
  static Object binary(Vm vm, int opcode, Object a, Object b) {
    if (a instanceof Unknown || b instanceof Unknown) {
      return Unknowns.binary(vm, opcode, a, b);
    }
    Object result;
    if (a instanceof Integer x) {
      result = (int) whole(vm, opcode, x, (Integer) b);
    } else if (a instanceof Long x) {
      result = whole(vm, opcode, x, ((Number) b).longValue());
    } else if (a instanceof Float x) {
      // Rounding twice is harmless: a double has more than twice a float's digits.
      return (float) real(opcode, x, (Float) b);
    } else {
      return real(opcode, (Double) a, (Double) b);
    }
    if (vm.comparisons != null && opcode >= IREM) {
      vm.comparisons.note(vm.strand, ((Number) result).longValue(), true);
    }
    return result;
  }

  private static long whole(Vm vm, int opcode, long x, long y) {
    if (y == 0 && opcode >= IDIV && opcode <= LREM) {
      throw vm.raise(ArithmeticException.class, "/ by zero");
    }
    return switch (opcode) {
      case IADD, LADD -> x + y;
      case ISUB, LSUB -> x - y;
      case IMUL, LMUL -> x * y;
      case IDIV, LDIV -> x / y;
      case IREM, LREM -> x % y;
      case ISHL -> x << (y & 31);
      case LSHL -> x << y;
      case ISHR -> x >> (y & 31);
      case LSHR -> x >> y;
      case IUSHR -> (x & 0xFFFFFFFFL) >>> (y & 31);
      case LUSHR -> x >>> y;
      case IAND, LAND -> x & y;
      case IOR, LOR -> x | y;
      default -> x ^ y;
    };
  }

  private static double real(int opcode, double x, double y) {
    return switch (opcode) {
      case FADD, DADD -> x + y;
      case FSUB, DSUB -> x - y;
      case FMUL, DMUL -> x * y;
      case FDIV, DDIV -> x / y;
      default -> x % y;
    };
  }

  /** A negation or a conversion. */
  static Object unary(int opcode, Object value) {
    if (value instanceof Unknown unknown) {
      return Unknowns.unary(opcode, unknown);
    }
    Number x = (Number) value;
    return switch (opcode) {
      case INEG -> (Object) (-x.intValue());
      case LNEG -> (Object) (-x.longValue());
      case FNEG -> (Object) (-x.floatValue());
      case DNEG -> (Object) (-x.doubleValue());
      case L2I, F2I, D2I -> (Object) x.intValue();
      case I2L, F2L, D2L -> (Object) x.longValue();
      case I2F, L2F, D2F -> (Object) x.floatValue();
      case I2D, L2D, F2D -> (Object) x.doubleValue();
      case I2B -> (Object) (int) x.byteValue();
      case I2C -> (Object) (int) (char) x.intValue();
      default -> (Object) (int) x.shortValue();
    };
  }

  /** The sign of a - b, and {@code unordered} if one is NaN. Null if that takes a step. */
  static @Nullable Integer compare(Vm vm, Object a, Object b, int unordered) {
    if (a instanceof Unknown || b instanceof Unknown) {
      return Unknowns.compare(vm, a, b);
    }
    if (a instanceof Integer || a instanceof Long) {
      long x = ((Number) a).longValue();
      long y = ((Number) b).longValue();
      if (vm.comparisons != null) {
        vm.comparisons.note(vm.strand, x - y, false);
      }
      return Long.compare(x, y);
    }
    double x = ((Number) a).doubleValue();
    double y = ((Number) b).doubleValue();
    if (vm.comparisons != null) {
      vm.comparisons.note(vm.strand, Double.doubleToLongBits(x - y), true);
    }
    return x < y ? -1 : x > y ? 1 : x == y ? 0 : unordered;
  }

  /** Whether a sign meets the condition of a branch, counted from {@code IFEQ}. */
  static boolean meets(int sign, int condition) {
    return switch (condition) {
      case 0 -> sign == 0;
      case 1 -> sign != 0;
      case 2 -> sign < 0;
      case 3 -> sign >= 0;
      case 4 -> sign > 0;
      default -> sign <= 0;
    };
  }

  /** Whether the value would take two slots of the JVM's own stack. */
  static boolean isWide(@Nullable Object value) {
    return value instanceof Long
        || value instanceof Double
        || (value instanceof Unknown unknown && unknown.wide());
  }
}
