package interleave;

import interleave.check.Spec;
import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Binding;
import interleave.internal.Plain;
import interleave.internal.Plan;
import interleave.internal.Semantics;
import interleave.internal.Spelling;
import interleave.internal.java.classes.Klass;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A whole program: a {@code main}, or a lambda, that starts its own threads. */
final class ProgramDesign implements Design {
  private static final Op MAIN = Op.op("main");

  /** Whatever it returns is right. */
  private static final class Anything implements Spec<Integer>, Spelling {
    @Override
    public Integer initial() {
      return 0;
    }

    @Override
    public Next<Integer> apply(Integer state, int thread, Op op) {
      return Spec.next(state, Call.VOID);
    }

    @Override
    public @Nullable Object observed(Call call) {
      return call.result() instanceof Thrown ? call.result() : Call.VOID;
    }
  }

  private final String name;
  private final Binding binding;
  private final Function<Memory, Plan.Subject> factory;

  private ProgramDesign(String name, Binding binding, Function<Memory, Plan.Subject> factory) {
    this.name = name;
    this.binding = binding;
    this.factory = factory;
  }

  /** {@code task} implements {@code type}, whose one method takes nothing. */
  static Design of(Object task, Class<?> type) {
    Method method =
        Arrays.stream(type.getMethods())
            .filter(each -> Modifier.isAbstract(each.getModifiers()))
            .findAny()
            .orElseThrow();
    Binding binding =
        Binding.built((owner, thread, op) -> new Binding.Invocation(method, List.of(), Plain::of));
    return new ProgramDesign(
        "The program", binding, memory -> new Dispatcher(task, binding.binder()));
  }

  static Design of(Class<?> type, String[] arguments) {
    Method main =
        Arrays.stream(type.getDeclaredMethods())
            .filter(each -> each.getName().equals("main") && each.trySetAccessible())
            .filter(
                each ->
                    each.getParameterCount() == 0
                        || Arrays.equals(each.getParameterTypes(), new Class<?>[] {String[].class}))
            .max(Comparator.comparingInt(Method::getParameterCount))
            .orElseThrow(
                () ->
                    new MisuseException(
                        type.getSimpleName() + " has no main method, so it is no program."));
    List<?> given =
        main.getParameterCount() == 0 ? List.of() : Collections.singletonList(arguments.clone());
    Constructor<?> constructor =
        Modifier.isStatic(main.getModifiers())
            ? null
            : Construction.of(type, List.of(), ClassKind.OBJECT, 1).constructor();
    Binding binding =
        new Binding(
            type,
            constructor,
            memory -> List.of(),
            (owner, thread, op) -> new Binding.Invocation(main, given, Plain::of));
    return new ProgramDesign(Klass.of(type).label(), binding, Plan.NO_FACTORY);
  }

  @Override
  public List<List<Op>> defaultCalls() {
    return List.of(List.of(MAIN));
  }

  @Override
  public Plan plan(List<List<Op>> threads, int values) {
    if (!threads.equals(defaultCalls())) {
      throw new MisuseException("A program starts its own threads, so it takes no script.");
    }
    return new Plan(
        name,
        Script.print(threads),
        Plan.Kind.PROGRAM,
        "program",
        threads,
        new Anything(),
        0,
        factory,
        binding,
        Semantics.DEFAULT,
        List.of());
  }
}
