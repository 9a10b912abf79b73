package interleave.explore;

import interleave.explore.Slot.Content;
import interleave.history.Call;
import interleave.internal.Names;
import interleave.internal.Plan;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** The phrases that traces, puzzles and verdicts share. */
final class Words {
  private Words() {}

  /** "1 step", "1,024 states". */
  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  static String title(Plan plan) {
    return plan.name() + " on " + plan.script();
  }

  /** "Shortest schedule: 4 steps." */
  static String length(Trace trace, boolean shortest) {
    int steps = trace.steps().size();
    int prefix = trace.cycleStart().orElse(steps);
    return (shortest ? "Shortest schedule: " : "Schedule: ")
        + count(prefix, "step")
        + (prefix == steps ? "." : ", then a cycle of " + (steps - prefix) + ".");
  }

  /** "Atomicity holds for every schedule of r|w1 (12 states)." */
  static String holds(String property, Plan plan, boolean repeats, long states) {
    return "%s%s holds for every schedule of %s%s (%s)."
        .formatted(
            property.substring(0, 1).toUpperCase(Locale.ROOT),
            property.substring(1),
            plan.script(),
            repeats ? ", repeated for ever" : "",
            count(states, "state"));
  }

  static void expect(String expected, String verdict, Object details) {
    if (!verdict.equals(expected)) {
      throw new AssertionError("Expected " + expected + ", but found " + details);
    }
  }

  /** "A and C", for a set with a bit per thread. */
  static String threads(int mask) {
    return Names.and(
        IntStream.range(0, Integer.SIZE)
            .filter(thread -> (mask >> thread & 1) != 0)
            .mapToObj(Names::thread)
            .toList());
  }

  /** "A's lock() and B's lock()". */
  static String calls(List<Call> calls) {
    return Names.and(calls.stream().map(c -> Names.thread(c.thread()) + "'s " + c.op()).toList());
  }

  /** What a move does when it is made in {@code state}: "reads 1 from x". */
  static String action(Machine machine, int[] state, Move move) {
    Access access = move.access();
    if (access.slot() < 0) {
      return "touches no cell";
    }
    Slot slot = machine.slots.get(access.slot());
    String name = slot.cell.name();
    Content before = slot.content(state[machine.threads + slot.id]);
    return switch (access.kind()) {
      case READ ->
          "reads %s from %s%s"
              .formatted(
                  slot.show(move.answer()),
                  name,
                  before.incoming() == Slot.NONE ? "" : ", which is being written");
      case WRITE -> "writes " + slot.show(access.value()) + " to " + name;
      case BEGIN -> "begins writing " + slot.show(access.value()) + " to " + name;
      case END -> "finishes writing " + slot.show(access.value()) + " to " + name;
      default -> update(slot, before.value(), move);
    };
  }

  private static String update(Slot slot, int before, Move move) {
    String name = slot.cell.name();
    int after = move.field() < 0 ? before : slot.content(move.content()).value();
    if (after == before) {
      return slot.isLock
          ? "finds " + name + " " + slot.show(before)
          : "finds " + slot.show(before) + " in " + name + " and leaves it";
    }
    if (slot.isLock) {
      return (Objects.equals(slot.values.get(after), ExploredMemory.FREE) ? "releases " : "takes ")
          + name;
    }
    return "changes " + name + " from " + slot.show(before) + " to " + slot.show(after);
  }

  /** A call's result as the stepper shows it. */
  static String result(Event event) {
    return event.result() == null ? "nil" : event.result().toString();
  }
}
