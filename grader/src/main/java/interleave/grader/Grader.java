package interleave.grader;

import interleave.Coherence;
import interleave.Misses;
import interleave.Scenario;
import interleave.check.Judgement;
import interleave.explore.Exploration;
import interleave.explore.Property;
import interleave.explore.Trace;
import interleave.internal.ByName;
import interleave.internal.Census;
import interleave.internal.Sharing;
import interleave.internal.explain.Result;
import interleave.internal.grading.rules.AddedFences;
import interleave.internal.grading.rules.GivenClass;
import interleave.internal.grading.rules.References;
import interleave.internal.grading.rules.RuledMemory;
import interleave.internal.grading.rules.TypeUse;
import interleave.internal.grading.run.Answer;
import interleave.internal.grading.run.Calls;
import interleave.internal.grading.run.Refutation;
import interleave.internal.java.Session;
import interleave.internal.java.guest.ModelMemory;
import interleave.internal.model.Scripts;
import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.proof.Algorithm;
import interleave.proof.InvariantCheck;
import interleave.proof.PointCheck;
import interleave.proof.Step;
import interleave.proof.TracedCall;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The base of an exercise's JUnit tests. A grader never names the answer's class, so the same tests
 * grade a file, a submission and a class typed in a notebook.
 *
 * <pre>{@code
 * class DekkerGrader extends Grader {
 *   @Test
 *   @Points(4)
 *   void mutualExclusion() {
 *     holds(Scenario.lock(this::create).script("L L|L L"), Property.MUTUAL_EXCLUSION);
 *   }
 * }
 * }</pre>
 */
@SuppressWarnings(
    "TypeParameterUnusedInFormals") // The grader knows the types; the compiler cannot.
public abstract class Grader {
  /** Searches end at the exercise's state limit, so that the clock never decides a grade. */
  private static final Duration UNLIMITED = Duration.ofDays(1);

  private static final long SEED = 1;
  private static final long MOST_STEPS = 2_000_000;
  private static final int CYCLE_STATES = 40_000;
  private static final int ADVERSARY_STATES = 30_000;
  private static final int MOST_ROUNDS = 200;

  private final Answer answer = Answer.forGrader(getClass());

  private final Session session = new Session();
  private final Census census = new Census();

  /** JUnit makes a grader for each test. */
  protected Grader() {}

  /**
   * Calls the answer's constructor. A {@link Memory} among the arguments enforces the rules. What
   * comes back has the answer's interfaces, and all its calls are interpreted.
   *
   * <p>In an exercise with the setting {@code fields}, the constructor may take the number of
   * threads in place of the memory, or leave it out.
   *
   * <p>The result is a proxy. Put it in a scenario, bare or inside a harness, or call it directly.
   * A direct call gets copies of its arguments, and a collection that it returns is a view.
   */
  @SuppressWarnings("unchecked")
  protected final <T> T create(Object... args) {
    boolean hasMemory = Arrays.stream(args).anyMatch(Memory.class::isInstance);
    if (answer.rules().fields().areSet() && !takesMemory()) {
      Object[] plain = Calls.withoutMemory(answer.type(), args);
      Sharing sharing = answer.rules().fields().sharing(census);
      return (T)
          session.create(
              Calls.constructor(answer.type(), plain), Arrays.asList(plain), sharing, !hasMemory);
    }
    List<Object> ruled =
        Arrays.stream(args)
            .map(arg -> arg instanceof Memory m ? new RuledMemory(m, answer.rules()) : arg)
            .toList();
    Constructor<?> constructor = Calls.constructor(answer.type(), args);
    return (T) session.create(constructor, ruled, answer.rules().sharing(hasMemory), !hasMemory);
  }

  /** Whether the answer's constructor takes a {@link Memory}, and so is to be given its cells. */
  protected final boolean takesMemory() {
    return Calls.takesMemory(answer.type());
  }

  /**
   * Override this for rules that the setting {@code fields} cannot state. It is called after each
   * search of {@code holds} and {@code holdsOnSamples}, and before that is judged. The list is
   * empty for an answer that takes a memory. Each variable comes with its number of values, and who
   * wrote it where. An object that a call makes is seen only as a value, so use {@code fixed} with
   * this.
   */
  protected void checkShared(List<SharedVariable> shared) {}

  /**
   * The cells that {@code constructor} makes for this many threads, for a bound on space. Shared
   * fields and array elements are not counted.
   */
  protected static List<Cell<?>> cells(int threads, Function<Memory, ?> constructor) {
    ModelMemory memory = new ModelMemory(threads);
    return Session.cells(memory, constructor.apply(memory));
  }

  /**
   * The lengths of the arrays that an answer's instance fields now lead to, also within the JDK's
   * classes. They tell at what sizes it must grow, and whether it is merely larger than the tests.
   */
  protected static SortedSet<Integer> arrayLengths(Object created) {
    return Session.arrayLengths(created);
  }

  /**
   * Whether the answer's code has {@code ==} or {@code !=} between objects. That is no fault, but
   * only then can a costly run up to numbers whose boxes differ find one of that kind.
   */
  protected final boolean comparesReferences() {
    return References.areCompared(answer.type());
  }

  /** Whether the answer calls a JDK class of one of these kinds. */
  protected final boolean uses(Class<?>... kinds) {
    return Stream.of(kinds).anyMatch(kind -> TypeUse.find(answer.type(), kind).isPresent());
  }

  /** Fails if the answer uses a JDK class of one of these kinds, which would do its work for it. */
  protected final void doesWithout(Class<?>... kinds) {
    for (Class<?> kind : kinds) {
      Class<?> used = TypeUse.find(answer.type(), kind).orElse(null);
      if (used != null) {
        throw refuted(
            "Your answer uses %s. In this exercise, do without the JDK's %s and its subtypes."
                .formatted(used.getSimpleName(), kind.getSimpleName()),
            null);
      }
    }
  }

  /**
   * How many calls of {@code VarHandle.fullFence()} the answer adds to the class with this text,
   * which may have no fence, nested class, lambda, switch or handler. Fails if the answer changes
   * that class's fields or code in any other way.
   */
  protected final int fencesAddedTo(String source) {
    return AddedFences.count(GivenClass.of(source), answer.type());
  }

  /** A script for so many threads, of which only the {@code active} ones make these calls. */
  protected static String among(int threads, String calls, int... active) {
    List<String> script = new ArrayList<>(Collections.nCopies(threads, "-"));
    for (int thread : active) {
      script.set(thread, calls);
    }
    return String.join("|", script);
  }

  /** Calls a method of an answer by name. Gives null if the method is void. */
  @SuppressWarnings({"unchecked", "NullAway"})
  public static <T> T call(Object answer, String method, Object... args) {
    return (T) ByName.invoke(answer, method, args);
  }

  /** Creates an answer whose constructor takes nothing, and returns what its method gives. */
  protected final <T> T ask(String method, Object... args) {
    T value = call(create(), method, args);
    if (value == null || (value instanceof String text && text.isBlank())) {
      throw new MisuseException(method + "() gives no answer yet.");
    }
    return value;
  }

  /** Passes if each property holds for every schedule. A search that ends undecided fails. */
  protected final void holds(Scenario scenario, Property property, Property... more) {
    Scenario limited = scenario.limit(answer.rules().states()).limit(UNLIMITED);
    census.clear();
    Exploration search = limited.exploreAll(all(property, more));
    judge(search, search.decided());
  }

  /**
   * Passes if each property holds on so many random schedules, which are the same every time. It is
   * for scenarios with too many to try them all. A run that never ends fails.
   */
  protected final void holdsOnSamples(
      Scenario scenario, int runs, Property property, Property... more) {
    census.clear();
    Exploration search = scenario.limit(UNLIMITED).sampleAll(runs, SEED, all(property, more));
    judge(search, search.decided() || search.runs() == runs);
  }

  /** The same for a safety property, in a script whose calls may wait for ever. */
  protected final void safeOnSamples(Scenario scenario, int runs, Property property) {
    census.clear();
    judge(scenario.limit(UNLIMITED).sample(runs, SEED, property), true);
  }

  /**
   * Passes if these threads never starve, or all threads if none is named. Where there are too many
   * states to rule out a cycle, as with tickets that grow, it passes unless an adversary makes a
   * call outlast 200 fair rounds. The cycle is sought in 40,000 states, and the adversary has
   * 30,000.
   */
  protected final void starvesNobody(Scenario scenario, int... threads) {
    List<Property> properties =
        threads.length == 0
            ? List.of(Property.STARVATION_FREE)
            : IntStream.of(threads).mapToObj(Property::neverStarves).toList();
    census.clear();
    Exploration search = scenario.limit(CYCLE_STATES).limit(UNLIMITED).exploreAll(properties);
    boolean tooLarge = search.result().tooLarge();
    judge(search, search.decided() || tooLarge);
    if (tooLarge) {
      int all = scenario.script().split("\\|", -1).length;
      for (int thread : threads.length == 0 ? IntStream.range(0, all).toArray() : threads) {
        judge(scenario.limit(ADVERSARY_STATES).limit(UNLIMITED).starve(thread, MOST_ROUNDS), true);
      }
    }
  }

  /**
   * Counts the cache misses of one run in {@link Coherence#MSI}. A run of over 2 million steps
   * fails. Leave a wide margin in any bound on the count.
   */
  protected final Misses misses(Scenario scenario) {
    return Coherence.MSI.run(scenario.limit(MOST_STEPS).limit(UNLIMITED));
  }

  private static List<Property> all(Property first, Property... more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).toList();
  }

  private void judge(Exploration search, boolean finished) {
    checkShared(SharedVariable.all(census));
    if (finished && (search.holds() || !search.decided())) {
      return;
    }
    String sentence = search.sentence() + " The threads' calls: " + Scripts.brief(search.script());
    if (!finished) {
      throw new MisuseException(
          "An undecided search earns no points. "
              + sentence.replace(
                  Result.ADVICE, "Look for a counter or stamp that grows without need."));
    }
    throw refuted(sentence, search.counterexample().orElse(null));
  }

  /** Passes if following the schedule violates the property, and returns that run. */
  protected final Trace breaks(Scenario scenario, Property property, String schedule) {
    Trace run = scenario.limit(UNLIMITED).replay(schedule, property);
    if (!run.violated()) {
      throw refuted("This schedule does not violate " + property + ".", run);
    }
    return run;
  }

  /**
   * Passes if the answer's method {@code holds} is an inductive invariant that implies the goal.
   */
  protected final void proves(Algorithm algorithm) {
    InvariantCheck check = algorithm.check(create());
    if (!check.holds()) {
      InvariantCheck.State state = check.counterexample().orElseThrow().state();
      throw refuted(check.sentence() + " The state: " + state + ".", check);
    }
  }

  /**
   * Passes if the answer's method {@code Step point(TracedCall call)} gives linearization points in
   * every run of each script. Name the shortest scripts first.
   */
  protected final void linearizes(Scenario scenario, String script, String... more) {
    Object rule = create();
    Scenario limited = scenario.limit(answer.rules().states()).limit(UNLIMITED);
    for (String calls : Stream.concat(Stream.of(script), Stream.of(more)).toList()) {
      PointCheck check = limited.script(calls).points(asked -> point(rule, asked));
      String sentence = check.sentence() + " The threads' calls: " + Scripts.brief(calls);
      if (!check.decided()) {
        throw new MisuseException("An undecided search earns no points. " + sentence);
      } else if (!check.holds()) {
        throw refuted(sentence, check);
      }
    }
  }

  private static @Nullable Step point(Object rule, TracedCall asked) {
    Method method = ByName.findFunction(ByName.classOf(rule), "point", List.of(TracedCall.class));
    Object given = method == null ? null : ByName.callOn(rule, method, new Object[] {asked});
    if (method == null || (given != null && !(given instanceof Step))) {
      throw new MisuseException(
          "The rule needs a method Step point(TracedCall call). Keep the signatures of the stub.");
    }
    return (Step) given;
  }

  /**
   * Compiles a class that the statement shows, with the imports that a cell has. A stepper then
   * shows this text and no more of the grader.
   */
  protected static Class<?> compile(String source) {
    return GivenClass.of(source);
  }

  /** Passes if the checker's verdict is the one {@code claimed}. {@code what} names the history. */
  protected static void agrees(String what, boolean claimed, Judgement judgement) {
    if (!judgement.decided()) {
      throw new MisuseException(what + ": " + judgement.sentence());
    }
    if (judgement.holds() != claimed) {
      throw refuted(what + ": " + judgement.sentence(), judgement);
    }
  }

  /** Like {@code assertTrue}, but the student is shown the sentence and nothing more. */
  protected static void require(boolean condition, String sentence) {
    if (!condition) {
      throw refuted(sentence, null);
    }
  }

  /** A failure to throw, whose report draws {@code picture}: a trace, history or judgement. */
  protected static AssertionError refuted(String sentence, @Nullable Object picture) {
    return new Refutation(sentence, picture);
  }
}
