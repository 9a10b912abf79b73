package interleave.internal.model;

import interleave.check.Consistency;
import interleave.history.Call;
import interleave.internal.Names;
import interleave.internal.Plan;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The phrases that traces, puzzles and verdicts share. */
public final class Words {
  /** The name of a safe register's promise. "Safety" would suggest any safety property. */
  public static final String SAFE = "the safe-register condition";

  private Words() {}

  /** "1 step", "1,024 states". */
  public static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** "1,024". */
  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** "250 ms", "10.0 s". */
  public static String time(long nanos) {
    return nanos < 1_000_000_000
        ? nanos / 1_000_000 + " ms"
        : String.format(Locale.ROOT, "%.1f s", nanos / 1e9);
  }

  /** "atomic", "sequentially consistent". */
  public static String adjective(Consistency condition) {
    return switch (condition) {
      case SEQUENTIAL -> "sequentially consistent";
      case QUIESCENT -> "quiescently consistent";
      default -> condition.name().toLowerCase(Locale.ROOT);
    };
  }

  public static String title(Plan plan) {
    return plan.kind() == Plan.Kind.PROGRAM
        ? plan.name()
        : plan.name() + " on " + Scripts.brief(plan.script());
  }

  /** "Atomicity holds for every schedule of r|w1 (12 states)." */
  public static String holds(String property, Plan plan, boolean repeats, long states) {
    String name = property.substring(0, 1).toUpperCase(Locale.ROOT) + property.substring(1);
    return "%s every schedule of %s%s (%s)."
        .formatted(
            property.equals(SAFE) ? "The register is safe in" : name + " holds for",
            plan.kind() == Plan.Kind.PROGRAM ? "the program" : plan.script(),
            repeats ? ", repeated for ever" : "",
            count(states, "state"));
  }

  /** "Find a schedule that violates atomicity." */
  public static String challenge(String property) {
    return property.equals(SAFE)
        ? "Find a schedule in which the register is not safe."
        : "Find a schedule that violates " + property.replace(" with ", " or ") + ".";
  }

  /** "This schedule does not violate atomicity." */
  public static String unrefuted(String property) {
    return property.equals(SAFE)
        ? "The register is safe in this schedule."
        : "This schedule does not violate " + property + ".";
  }

  public static void expect(String expected, String verdict, Object details) {
    if (!verdict.equals(expected)) {
      throw new AssertionError("Expected " + expected + ", but found " + details);
    }
  }

  /** "A and C", for a set with a bit per thread. */
  public static String threads(int mask) {
    return Names.and(
        IntStream.range(0, Integer.SIZE)
            .filter(thread -> (mask >> thread & 1) != 0)
            .mapToObj(Names::thread)
            .toList());
  }

  /** "A's lock() and B's lock()". */
  public static String calls(List<Call> calls) {
    return Names.and(calls.stream().map(c -> Names.thread(c.thread()) + "'s " + c.op()).toList());
  }

  /** "returns", "gives 1", "throws NullPointerException (Queue.java, line 9)". */
  public static String ending(Event event) {
    if (event.crashed()) {
      return "throws " + event.crash();
    }
    return Call.VOID.equals(event.result()) ? "returns" : "gives " + result(event);
  }

  /** A call's result as the stepper shows it. */
  public static String result(Event event) {
    return event.result() == null ? "nil" : event.result().toString();
  }
}
