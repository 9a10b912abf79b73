package interleave;

import interleave.check.Spec;
import interleave.explore.Exploration;
import interleave.explore.Explorer;
import interleave.explore.Outcomes;
import interleave.explore.Progress;
import interleave.explore.Property;
import interleave.explore.Puzzle;
import interleave.explore.Schedule;
import interleave.explore.Trace;
import interleave.explore.Valence;
import interleave.history.Op;
import interleave.internal.Plan;
import interleave.internal.Semantics;
import interleave.internal.explain.Wires;
import interleave.internal.java.Workshop;
import interleave.internal.model.Budget;
import interleave.live.Experiment;
import interleave.live.Rounds;
import interleave.live.Threads;
import interleave.memory.Cell;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.proof.PointCheck;
import interleave.proof.PointSearch;
import interleave.proof.Step;
import interleave.proof.TracedCall;
import interleave.queues.FifoQueue;
import interleave.snapshots.Snapshot;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A construction, and the calls that each thread makes on it. Immutable: each setting returns a
 * changed copy.
 *
 * <pre>{@code
 * var s = Scenario.register(AtomicMrswRegister::new).script("r r|r r|w1 w2");
 * s.run(100_000); // on real threads
 * s.explore();    // through every schedule
 * Scenario.lock(MyLock.class).script("L|L").explore(); // ordinary Java
 * }</pre>
 */
public final class Scenario {
  private static final long DEFAULT_STATES = 30_000_000;
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(60);

  private final Design design;
  private final List<List<Op>> threads;
  private final @Nullable String name;
  private final int values;
  private final long maxStates;
  private final Duration time;
  private final Semantics semantics;

  private Scenario(Design design) {
    this(design, List.of(), null, 0, DEFAULT_STATES, DEFAULT_TIME, Semantics.DEFAULT);
  }

  private Scenario(
      Design design,
      List<List<Op>> threads,
      @Nullable String name,
      int values,
      long maxStates,
      Duration time,
      Semantics semantics) {
    this.design = design;
    this.threads = threads;
    this.name = name;
    this.values = values;
    this.maxStates = maxStates;
    this.time = time;
    this.semantics = semantics;
  }

  /**
   * A register that starts at 0 and holds 0 to 3, or more if the threads write more. Its readers
   * and writers are the threads that read and write. {@code Memory::safe} gives a bare cell.
   */
  public static Scenario register(
      BiFunction<Memory, Cell<Integer>, Register<Integer>> constructor) {
    return new Scenario(Design.register(constructor));
  }

  /** A Boolean register that starts false. Scripts and histories write its values as 0 and 1. */
  public static Scenario bit(BiFunction<Memory, Cell<Boolean>, Register<Boolean>> constructor) {
    return new Scenario(Design.bit(constructor));
  }

  /**
   * A lock. A thread is in the critical section between its {@code lock()} and {@code unlock()}.
   */
  public static Scenario lock(Function<Memory, ? extends Lock> constructor) {
    return new Scenario(Design.lock(constructor));
  }

  /** A bounded queue. The constructor is given the capacity. */
  public static Scenario queue(
      int capacity, BiFunction<Memory, Integer, FifoQueue<Integer>> constructor) {
    return new Scenario(Design.queue(capacity, constructor));
  }

  /** A snapshot with a slot per thread. The constructor is given the slots' first value, 0. */
  public static Scenario snapshot(BiFunction<Memory, Integer, Snapshot<Integer>> constructor) {
    return new Scenario(Design.snapshot(constructor));
  }

  /** Any object, whose methods are called by name and must be linearizable to {@code spec}. */
  public static Scenario object(Function<Memory, ?> constructor, Spec<?> spec) {
    return new Scenario(Design.object(constructor, spec));
  }

  /** An object with no sequential specification, to be explored for a {@link Property}. */
  public static Scenario object(Function<Memory, ?> constructor) {
    return object(constructor, Plan.NO_SPEC);
  }

  /**
   * An ordinary class as a lock. It needs none of the kit's interfaces: its methods are found by
   * their usual names, and may take the thread's id. The {@code arguments} are its constructor's.
   * If they or the script are left out, they are chosen, and the verdict's notes say how. The same
   * holds for the other kinds.
   */
  public static Scenario lock(Class<?> type, Object... arguments) {
    return new Scenario(ClassDesign.of(type, ClassKind.LOCK, null, arguments));
  }

  /** An ordinary class as a register of small numbers, or of a Boolean. */
  public static Scenario register(Class<?> type, Object... arguments) {
    return new Scenario(ClassDesign.of(type, ClassKind.REGISTER, null, arguments));
  }

  /** An ordinary class as a snapshot. */
  public static Scenario snapshot(Class<?> type, Object... arguments) {
    return new Scenario(ClassDesign.of(type, ClassKind.SNAPSHOT, null, arguments));
  }

  /** An ordinary class as a queue. What it does alone shows its capacity, and whether it waits. */
  public static Scenario queue(Class<?> type, Object... arguments) {
    return new Scenario(ClassDesign.of(type, ClassKind.QUEUE, null, arguments));
  }

  /** An ordinary class as a stack. What it does alone shows its capacity, and whether it waits. */
  public static Scenario stack(Class<?> type, Object... arguments) {
    return new Scenario(ClassDesign.of(type, ClassKind.STACK, null, arguments));
  }

  /** An ordinary class as a set. */
  public static Scenario set(Class<?> type, Object... arguments) {
    return new Scenario(ClassDesign.of(type, ClassKind.SET, null, arguments));
  }

  /** An ordinary class as a counter. What it does alone shows where it starts. */
  public static Scenario counter(Class<?> type, Object... arguments) {
    return new Scenario(ClassDesign.of(type, ClassKind.COUNTER, null, arguments));
  }

  /** An ordinary class as a consensus object. */
  public static Scenario consensus(Class<?> type, Object... arguments) {
    return new Scenario(ClassDesign.of(type, ClassKind.CONSENSUS, null, arguments));
  }

  /**
   * An ordinary class as a read-write lock, with four methods or in the style of {@code
   * readLock().lock()}. In a script, {@code R} is a reader's visit and {@code W} a writer's.
   */
  public static Scenario readWriteLock(Class<?> type, Object... arguments) {
    return new Scenario(ClassDesign.of(type, ClassKind.READ_WRITE_LOCK, null, arguments));
  }

  /** An ordinary class as a semaphore. Its constructor's first number is its permits. */
  public static Scenario semaphore(Class<?> type, Object... arguments) {
    return new Scenario(ClassDesign.of(type, ClassKind.SEMAPHORE, null, arguments));
  }

  /** An ordinary class as a barrier for all the threads of the script. */
  public static Scenario barrier(Class<?> type, Object... arguments) {
    return new Scenario(ClassDesign.of(type, ClassKind.BARRIER, null, arguments));
  }

  /**
   * An ordinary class, whose methods are called by name and must be linearizable to {@code spec}.
   */
  public static Scenario object(Class<?> type, Spec<?> spec, Object... arguments) {
    return new Scenario(ClassDesign.of(type, ClassKind.OBJECT, spec, arguments));
  }

  /** An ordinary class with no sequential specification, and constructor arguments to be chosen. */
  public static Scenario object(Class<?> type) {
    return object(type, Plan.NO_SPEC);
  }

  /** A class's {@code main}, which may start threads. No assertion may fail, and nothing escape. */
  public static Scenario program(Class<?> type, String... arguments) {
    return new Scenario(ProgramDesign.of(type, arguments));
  }

  /** A lambda as a program. The variables that it uses start as they are when it is explored. */
  public static Scenario program(Threads.Task main) {
    return new Scenario(ProgramDesign.of(main, Threads.Task.class));
  }

  /** The same, with a result for {@link #outcomes()} to list. */
  public static Scenario program(Callable<?> main) {
    return new Scenario(ProgramDesign.of(main, Callable.class));
  }

  /** Adds a thread that makes these calls in order. The first has id 0 and is called A. */
  public Scenario thread(Op... calls) {
    List<List<Op>> more = Stream.concat(threads.stream(), Stream.of(List.of(calls))).toList();
    return new Scenario(design, more, name, values, maxStates, time, semantics);
  }

  /**
   * Replaces the threads. They are split by {@code |} or {@code /}, and their calls by spaces:
   * {@code r} read, {@code wN} write, {@code s} scan, {@code uN} update, {@code eN} enq, {@code d}
   * deq, {@code L} lock and unlock, or any method as {@code name(1, "two")}. A thread that makes no
   * calls is {@code -}.
   */
  public Scenario script(String script) {
    return new Scenario(
        design, Script.parse(script, threads), name, values, maxStates, time, semantics);
  }

  /** The threads' calls, in the notation of {@link #script(String)}. */
  public String script() {
    return Script.print(calls());
  }

  /** Sets the name in titles, which is otherwise that of the construction's class. */
  public Scenario named(String newName) {
    return new Scenario(design, threads, newName, values, maxStates, time, semantics);
  }

  /** The name in titles. */
  public String name() {
    return name != null ? name : plan().name();
  }

  /** Lets a register hold 0 to {@code count - 1}. */
  public Scenario values(int count) {
    if (count < 1) {
      throw new MisuseException("A register holds at least 1 value, not " + count + ".");
    }
    return new Scenario(design, threads, name, count, maxStates, time, semantics);
  }

  /**
   * Explores on TSO, the memory of x86, where each thread's plain writes wait in a store buffer.
   * Java allows more than that, so a pass is no promise for code with a data race.
   */
  public Scenario tso() {
    return with(semantics.withTso());
  }

  /**
   * Treats every field and array element as volatile, as textbook algorithms assume. The explorer
   * then finds no data race and {@link #tso()} changes nothing; a live run fences each access.
   */
  public Scenario allVolatile() {
    return with(semantics.withAllVolatile());
  }

  /**
   * Has the explorer take each call that the code makes on an object of these classes as one step,
   * as if the hardware offered it. Live runs use the objects as they are.
   */
  public Scenario baseObjects(Class<?>... types) {
    return with(semantics.withBaseObjects(List.of(types)));
  }

  /**
   * Lets the explorer end any wait, and fail any weak compare-and-set, for no reason, as Java may.
   */
  public Scenario spuriousWakeUps() {
    return with(semantics.withSpurious());
  }

  /** Of the shortest counterexamples, gives one that the last thread begins, if there is one. */
  Scenario lastThreadFirst() {
    return with(semantics.withLastFirst());
  }

  private Scenario with(Semantics changed) {
    return new Scenario(design, threads, name, values, maxStates, time, changed);
  }

  /** A search that finds more states than this, by default 30 million, ends undecided. */
  public Scenario limit(long states) {
    if (states < 1) {
      throw new MisuseException("A search needs a limit of at least 1 state, not " + states + ".");
    }
    return new Scenario(design, threads, name, values, states, time, semantics);
  }

  /** A search that takes longer than this, by default a minute, ends undecided. */
  public Scenario limit(Duration newTime) {
    if (newTime.isNegative() || newTime.isZero()) {
      throw new MisuseException("A search needs a time limit above zero, not " + newTime + ".");
    }
    return new Scenario(design, threads, name, values, maxStates, newTime, semantics);
  }

  /** Runs the calls on real threads, {@code rounds} times, each time on a new instance. */
  public Rounds run(int rounds) {
    return live().run(rounds);
  }

  /** The other experiments on real threads, and their options. */
  public Experiment live() {
    return Experiment.of(plan(), new Advice(design, values, maxStates, time));
  }

  /** Tries every schedule, and gives the course's verdict for this kind of object. */
  public Exploration explore() {
    return explorer().explore(List.of());
  }

  /** Tries every schedule for one property. */
  public Exploration explore(Property property) {
    return exploreAll(Stream.ofNullable(property).toList());
  }

  /** The same for several. Gives the verdict on the first that does not hold, or else the last. */
  public Exploration exploreAll(List<Property> properties) {
    return explorer().explore(properties);
  }

  /**
   * Tries random schedules until one fails the strongest condition of {@link #explore()}. The
   * verdict is {@code violated} or {@code undecided}. The same seed gives the same runs.
   */
  public Exploration sample(int runs, long seed) {
    return explorer().sample(List.of(), runs, seed);
  }

  /** Tries random schedules until one violates the property. */
  public Exploration sample(int runs, long seed, Property property) {
    return sampleAll(runs, seed, Stream.ofNullable(property).toList());
  }

  /** The same for several. */
  public Exploration sampleAll(int runs, long seed, List<Property> properties) {
    return explorer().sample(properties, runs, seed);
  }

  /**
   * Looks for starvation where counters grow, so that no cycle can show it: for a call of this
   * thread that outlasts so many rounds, in each of which every thread gets a turn and another call
   * returns. The threads repeat their scripts. The verdict is {@code violated} or {@code
   * undecided}.
   *
   * <p>Neither verdict is a proof: the call might return one round later, and the search is not
   * complete. A violation's schedule is its first eight rounds. A random draw, or a time-out that
   * does not come, starts the count again.
   */
  public Exploration starve(int thread, int rounds) {
    return explorer().starve(thread, rounds);
  }

  /** Finds the progress condition that is met, and the worst-case steps of each method. */
  public Progress progress() {
    return explorer().progress();
  }

  /** The most steps that a call of this method takes in any schedule. It must have a bound. */
  public int worstSteps(String method) {
    return explorer().worstSteps(method);
  }

  /** Tries every schedule, and lists what can come of them. */
  public Outcomes outcomes() {
    return explorer().outcomes();
  }

  /** Finds every state of a consensus protocol, and the values that each can still lead to. */
  public Valence valence() {
    return explorer().valence();
  }

  /**
   * Follows one schedule, and judges the run as {@link #explore()} would. With no specification,
   * only a deadlock is a fault.
   */
  public Trace replay(Schedule schedule) {
    Plan plan = plan();
    Property judge = Plan.NO_SPEC.equals(plan.spec()) ? Property.DEADLOCK_FREE : null;
    return new Explorer(plan, maxStates, time).replay(judge, schedule);
  }

  /** Follows one schedule, and judges the run by one property. */
  public Trace replay(Schedule schedule, Property property) {
    return explorer().replay(property, schedule);
  }

  /** Follows a schedule given as text, such as {@code A B B A}. */
  public Trace replay(String schedule) {
    return replay(Schedule.parse(schedule));
  }

  /** Follows a schedule given as text, and judges the run by one property. */
  public Trace replay(String schedule, Property property) {
    return replay(Schedule.parse(schedule), property);
  }

  /** A game in which the reader picks each step, to fail the strongest condition of this kind. */
  public Puzzle puzzle() {
    return explorer().puzzle(null);
  }

  /** A game in which the reader picks each step, to violate the property. */
  public Puzzle puzzle(Property property) {
    return explorer().puzzle(property);
  }

  /**
   * For the views.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc allows it on a method.
  public Wires wires() {
    return explorer().wires();
  }

  /**
   * Checks linearization points on every run. The rule is asked about each call of a finished run,
   * and gives the step at which that call takes effect: any thread's, from the call's first step to
   * its last. Calls that share a step take effect there in whichever order is legal.
   */
  public PointCheck points(Function<TracedCall, @Nullable Step> rule) {
    return pointSearch(rule).everyRun();
  }

  /** The same for one schedule, which must finish every call that it begins. */
  public PointCheck points(Function<TracedCall, @Nullable Step> rule, String schedule) {
    return pointSearch(rule).oneRun(Schedule.parse(schedule));
  }

  private PointSearch pointSearch(Function<TracedCall, @Nullable Step> rule) {
    Plan plan = plan();
    return new PointSearch(plan, new Explorer(plan, maxStates, time), rule);
  }

  private Explorer explorer() {
    return new Explorer(plan(), maxStates, time);
  }

  List<List<Op>> calls() {
    return threads.isEmpty() ? design.defaultCalls() : threads;
  }

  Budget budget() {
    return new Budget(maxStates, time);
  }

  Plan plan() {
    List<List<Op>> calls = calls();
    if (calls.stream().allMatch(List::isEmpty)) {
      throw new MisuseException(
          "This scenario has no calls yet. Add some with script(\"r|w1\") or thread(read()).");
    }
    Plan plan = design.plan(calls, values);
    boolean built = name == null && plan.binding().declared() == null;
    String found = built ? Workshop.nameOf(plan.factory(), calls.size()) : name;
    return plan.with(Objects.requireNonNullElse(found, plan.name()), semantics);
  }

  @Override
  public String toString() {
    return (name == null ? "A scenario" : name) + " with the calls " + script();
  }
}
