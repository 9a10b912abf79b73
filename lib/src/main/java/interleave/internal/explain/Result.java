package interleave.internal.explain;

import interleave.internal.Names;
import interleave.internal.model.Event;
import interleave.internal.model.Machine;
import interleave.internal.model.Words;
import interleave.internal.search.Goal;
import interleave.internal.search.Races;
import interleave.internal.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a search found.
 *
 * @param tooLarge whether it is undecided for lack of states, time or memory
 * @param races a run to the first data race on each field
 */
public record Result(
    String verdict,
    boolean holds,
    String sentence,
    @Nullable Story counterexample,
    long states,
    boolean tooLarge,
    List<Story> races,
    List<String> notes) {
  /** Ends the sentence of a search that was too large. */
  public static final String ADVICE = "Try a shorter script, a higher limit(...) or sample(...).";

  Result(
      String verdict, boolean holds, String sentence, @Nullable Story counterexample, long states) {
    this(verdict, holds, sentence, counterexample, states, false, List.of(), List.of());
  }

  public static Result undecided(String limit, long states) {
    boolean size = limit.startsWith("its ");
    return new Result(
        Goal.UNDECIDED,
        false,
        "Undecided. The search reached %s. It met no violation in %s, which shows nothing about the rest.%s"
            .formatted(limit, Words.count(states, "state"), size ? " " + ADVICE : ""),
        null,
        states,
        size,
        List.of(),
        List.of());
  }

  /** Nothing was violated, but only because an exception ended a call. */
  static Result spoiled(Event crash, long states) {
    return new Result(
        Goal.UNDECIDED,
        false,
        "Undecided. %s. A call that fails in this way has not finished, and shows nothing about one that works."
            .formatted(crash.threwWords()),
        null,
        states);
  }

  static List<String> notes(Machine machine) {
    List<String> notes = new ArrayList<>(machine.plan().notes());
    if (machine.plan().semantics().tso()) {
      notes.add(
          "The memory is TSO, as on x86: plain writes wait in store buffers. Java allows more reorderings than these.");
    }
    if (machine.plan().semantics().allVolatile()) {
      notes.add("Every field and array element is taken to be volatile.");
    }
    for (Class<?> type : machine.plan().semantics().baseObjects()) {
      notes.add(
          "Each call that the code makes on a shared %s is taken to be one atomic step."
              .formatted(type.getSimpleName()));
    }
    notes.addAll(machine.notes());
    return notes;
  }

  /** The same, with the races that the searches met and the machine's notes. */
  Result completed(Machine machine, Map<String, Story> found) {
    String words = sentence;
    boolean passes =
        !verdict.equals(Goal.UNDECIDED)
            && (holds || counterexample == null || verdict.matches("regular|safe|.*-free"));
    if (passes && !found.isEmpty()) {
      words +=
          " But there %s on %s, so real Java may still break it: %s."
              .formatted(
                  found.size() == 1 ? "is a data race" : "are data races",
                  Names.and(List.copyOf(found.keySet())),
                  machine.plan().semantics().tso()
                      ? "a compiler may reorder more than TSO does"
                      : "this verdict assumes sequential consistency, which Java promises only to programs with no race");
    }
    return new Result(
        verdict,
        holds,
        words,
        counterexample,
        states,
        tooLarge,
        List.copyOf(found.values()),
        notes(machine));
  }

  /** Adds a shortest run to a race on each field on which the search met one. */
  static void collectRaces(Search search, Map<String, Story> found) {
    Machine machine = search.machine;
    for (Races.Sighting race : search.races.sightings()) {
      int[] state = search.state(race.state());
      String field = machine.film(state).describe(machine.moves(state, race.one())[0]).field();
      if (!found.containsKey(field)) {
        found.put(
            field, Story.racing(machine, search.pathTo(race.state()), race.one(), race.other()));
      }
    }
  }
}
