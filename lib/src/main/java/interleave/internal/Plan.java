package interleave.internal;

import interleave.check.Spec;
import interleave.history.Op;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as the two engines, live and explored, receive it.
 *
 * @param name the construction's name, for titles
 * @param script the threads' calls as text, such as {@code r r|w1}
 * @param kind decides which verdict words apply
 * @param object the object's name in histories
 * @param threads each thread's calls
 * @param spec what the calls must be linearizable to
 * @param values a register holds 0 to {@code values - 1}; 0 if it has no declared range
 * @param factory builds the object under test in a memory of {@code threads.size()} threads
 * @param binding how the explorer makes and calls it
 * @param notes what was chosen on the user's behalf, in sentences
 */
public record Plan(
    String name,
    String script,
    Kind kind,
    String object,
    List<List<Op>> threads,
    Spec<?> spec,
    int values,
    Function<Memory, Subject> factory,
    Binding binding,
    Semantics semantics,
    List<String> notes) {

  /** The factory of a plan with a declared class, which each engine makes in its own way. */
  public static final Function<Memory, Subject> NO_FACTORY =
      memory -> {
        throw new IllegalStateException("A declared class is made from its binding.");
      };

  /** The specification of an object that was given none. */
  public static final Spec<?> NO_SPEC =
      Spec.of(
          0,
          (state, op) -> {
            throw unspecified();
          });

  /** What is under test. */
  public enum Kind {
    REGISTER,
    LOCK,
    QUEUE,
    SNAPSHOT,
    OBJECT,
    /** One thread, which calls {@code main()} and may start others. */
    PROGRAM
  }

  /** One instance of the construction. */
  public interface Subject {
    /** The user's object. */
    Object instance();

    /** Makes the call. Returns its value or {@code Call.VOID}; lets what it throws through. */
    @Nullable Object perform(Op op);

    /** The call, for this thread to make again and again with no look-up and no result. */
    default Runnable prepare(Op op) {
      return () -> perform(op);
    }
  }

  /** Refuses a plan whose histories cannot be judged. */
  public void requireSpec() {
    if (NO_SPEC.equals(spec)) {
      throw unspecified();
    }
  }

  private static MisuseException unspecified() {
    return new MisuseException(
        "This scenario has no specification to judge it by. Give Scenario.object one, or"
            + " explore a Property such as everyHistory(...).");
  }

  /** The same plan under another name, and with other semantics. */
  public Plan with(String newName, Semantics newSemantics) {
    return new Plan(
        newName,
        script,
        kind,
        object,
        threads,
        spec,
        values,
        factory,
        binding,
        newSemantics,
        notes);
  }

  /** The same plan, with each thread going through its calls several times. */
  public Plan repeated(int times) {
    List<List<Op>> longer =
        threads.stream()
            .map(ops -> Collections.nCopies(times, ops).stream().flatMap(List::stream).toList())
            .toList();
    return calling(longer);
  }

  /** The same plan, with other calls under the same script. */
  public Plan calling(List<List<Op>> calls) {
    return new Plan(
        name, script, kind, object, calls, spec, values, factory, binding, semantics, notes);
  }

  /** The same plan with another's calls and name. */
  public Plan playing(Plan other) {
    return new Plan(
        other.name,
        other.script,
        kind,
        object,
        other.threads,
        spec,
        values,
        factory,
        binding,
        semantics,
        notes);
  }

  /** The threads that ever call {@code method}. */
  public List<Integer> callers(String method) {
    return callers(threads, method);
  }

  /** The threads that ever call {@code method}. */
  public static List<Integer> callers(List<List<Op>> threads, String method) {
    return IntStream.range(0, threads.size())
        .filter(t -> threads.get(t).stream().anyMatch(op -> op.method().equals(method)))
        .boxed()
        .toList();
  }
}
