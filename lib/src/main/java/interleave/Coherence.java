package interleave;

import interleave.explore.Explorer;
import interleave.explore.Schedule;
import interleave.internal.Plan;
import interleave.internal.coherence.Count;
import interleave.internal.coherence.Replay;
import interleave.internal.coherence.Settings;
import interleave.internal.coherence.Simulation;
import interleave.internal.explain.Turn;
import interleave.internal.java.Processors;
import interleave.internal.java.Workshop;
import interleave.internal.model.Budget;
import interleave.internal.model.Words;
import interleave.internal.search.Supervisor;
import interleave.memory.MisuseException;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Counts cache misses in a model of a multiprocessor: a core and a cache for each thread, and one
 * bus. It runs the real bytecode, and the same seed gives the same count on every machine.
 * Immutable: each setting returns a changed copy.
 *
 * <pre>{@code
 * Coherence.MSI.run(Scenario.lock(TasLock.class).script("L L|L L|L L")).perCall();
 * Coherence.MSI.sweep(n -> Scenario.lock(TasLock.class), "L");
 * }</pre>
 */
public final class Coherence {
  /**
   * The MSI protocol, with seed 1, a line for each variable, and critical sections that write 8
   * lines of data.
   */
  public static final Coherence MSI = new Coherence(new Settings(1, 8, 1));

  private static final int ROUNDS = 8;
  private static final int LONGEST_SECTION = 10_000;
  private static final int[] DOUBLINGS = {1, 2, 4, 8, 16, 32};

  private final Settings settings;

  private Coherence(Settings settings) {
    this.settings = settings;
  }

  /** Sets the seed of the schedule, and of the random numbers that the code draws. */
  public Coherence seed(long seed) {
    return new Coherence(
        new Settings(seed, settings.criticalSection(), settings.elementsPerLine()));
  }

  /**
   * Sets how many lines of shared data a thread writes while it holds a lock. Their misses take
   * their turns on the bus, but are not counted.
   */
  public Coherence criticalSection(int lines) {
    if (lines < 0 || lines > LONGEST_SECTION) {
      throw new MisuseException(
          "A critical section writes from 0 to %s, not %d."
              .formatted(Words.count(LONGEST_SECTION, "line"), lines));
    }
    return new Coherence(new Settings(settings.seed(), lines, settings.elementsPerLine()));
  }

  /** Puts so many neighbouring elements of each array on one line, which allows false sharing. */
  public Coherence elementsPerLine(int elements) {
    if (elements < 1) {
      throw new MisuseException("A line holds at least 1 element, not " + elements + ".");
    }
    return new Coherence(new Settings(settings.seed(), settings.criticalSection(), elements));
  }

  /**
   * Runs the scenario's script once, on the schedule that the seed and the model's timing give. It
   * takes no program, no {@code tso()}, and no code that the explorer refuses.
   *
   * @throws MisuseException if a call crashes, a lock lets two threads in, the threads deadlock, no
   *     call ends in 3 million steps, or the steps pass the scenario's limit on states
   */
  public Misses run(Scenario scenario) {
    return run(scenario, scenario.plan());
  }

  private Misses run(Scenario scenario, Plan plan) {
    Count count =
        count(scenario, plan, null, processors -> Simulation.of(processors, settings, true));
    return new Misses(plan, settings, false, count);
  }

  /**
   * Follows a schedule of your own, such as {@code A A B B A}. It need not finish the script.
   * Threads do not rest, and critical sections write no data.
   */
  public Misses replay(Scenario scenario, String schedule) {
    Schedule parsed = Schedule.parse(schedule);
    List<Turn> turns = Explorer.turns(parsed);
    Plan plan = scenario.plan();
    Count count =
        count(
            scenario,
            plan,
            Explorer.variables(parsed),
            processors -> Replay.of(processors, settings, turns));
    return new Misses(plan, settings, true, count);
  }

  /**
   * The {@linkplain Misses#perCall misses per call} for each number of threads, by default 1, 2, 4,
   * 8, 16 and 32.
   *
   * @param scenario gives the scenario for a number of threads; its own script is not used
   * @param calls what each thread does, 8 times over, such as {@code L} or {@code push(1) pop()}
   */
  public SortedMap<Integer, Double> sweep(
      IntFunction<Scenario> scenario, String calls, int... threads) {
    SortedMap<Integer, Double> perCall = new TreeMap<>();
    for (int count : threads.length == 0 ? DOUBLINGS : threads) {
      checkThreads(count);
      Scenario crowd =
          scenario.apply(count).script(String.join("|", Collections.nCopies(count, calls)));
      if (crowd.calls().size() != count) {
        throw new MisuseException(
            "A sweep takes one thread's calls, such as L, and gives them to every thread. Leave out the | or /.");
      }
      perCall.put(count, run(crowd, crowd.plan().repeated(ROUNDS)).perCall());
    }
    return perCall;
  }

  /** {@code named} is as for {@link Workshop#timed}. */
  private Count count(
      Scenario scenario, Plan plan, @Nullable List<String> named, Function<Processors, Count> job) {
    checkThreads(plan.threads().size());
    if (plan.kind() == Plan.Kind.PROGRAM) {
      throw new MisuseException(
          "The coherence model counts the misses of an object's calls, so it needs a script and not a program.");
    } else if (plan.semantics().tso()) {
      throw new MisuseException("The coherence model has no store buffers. Leave out tso().");
    }
    Budget budget = scenario.budget();
    try {
      return Supervisor.run(
          plan.name(), budget, () -> Workshop.timed(plan, budget, named, settings.seed(), job));
    } catch (Budget.Spent spent) {
      throw new MisuseException(
          "There is no count of misses. The run stopped at " + spent.limit() + ".");
    }
  }

  private static void checkThreads(int threads) {
    if (threads < 1 || threads > Processors.MOST_THREADS) {
      throw new MisuseException(
          "The coherence model takes 1 to %d threads, not %d."
              .formatted(Processors.MOST_THREADS, threads));
    }
  }

  /** The model, in words. */
  @Override
  public String toString() {
    return Misses.model(settings, true, false);
  }
}
