package interleave.internal.copies;

import interleave.history.Call;
import interleave.history.Op;
import interleave.history.Thrown;
import interleave.internal.Binding;
import interleave.internal.ByName;
import interleave.internal.Host;
import interleave.internal.Plain;
import interleave.internal.Plan;
import interleave.internal.Shelf;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.ThreadID;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes a plan's object from copies of the user's classes. They have assertions on and {@link
 * Hooks} in, and their statics start anew with each object, so only the latest may be used.
 */
public final class Copies {
  /** Copies that serve run after run, so that the JIT knows them as well as the JDK's classes. */
  private static final Map<Loader.Options, Loader> WARM = new ConcurrentHashMap<>();

  private final Plan plan;
  private final Binding binding;
  private final Loader.Options options;
  private final Map<Executable, Executable> members = new ConcurrentHashMap<>();
  private volatile Loader loader;
  private @Nullable Numbering numbering;

  /** With {@code jitters}, the copies tell their threads' escorts of each access. */
  public Copies(Plan plan, boolean jitters) {
    this.plan = plan;
    binding = plan.binding();
    options =
        new Loader.Options(
            binding.declared(),
            plan.kind() == Plan.Kind.PROGRAM,
            jitters,
            plan.semantics().allVolatile());
    loader = isSelfContained() ? WARM.computeIfAbsent(options, Loader::new) : new Loader(options);
  }

  /** Whether only a construction of the kit's is copied, which never changes and has no statics. */
  private boolean isSelfContained() {
    Constructor<?> constructor = binding.constructor();
    return constructor != null
        && Shelf.isOrdinary(constructor.getDeclaringClass())
        && Arrays.stream(constructor.getParameterTypes()).allMatch(Class::isPrimitive)
        && plan.threads().stream()
            .flatMap(List::stream)
            .flatMap(op -> op.args().stream())
            .allMatch(value -> value == null || Fields.isValue(value));
  }

  /**
   * Whether the plan runs on copies. What a factory builds does so only if it has to, since it may
   * share what it captured on purpose. To find out, one is built on {@code spare}.
   */
  public static boolean suit(Plan plan, Memory spare) {
    if (plan.binding().declared() != null || plan.kind() == Plan.Kind.PROGRAM) {
      return true;
    }
    Object built;
    try {
      built = plan.factory().apply(spare).instance();
    } catch (RuntimeException e) {
      return false; // The first round will meet this again, and report it.
    }
    return Needs.copies(built, plan.semantics().allVolatile());
  }

  /** Whether the frame is one of copied code. */
  public static boolean owns(StackTraceElement frame) {
    return Loader.NAME.equals(frame.getClassLoaderName());
  }

  /** Whether only the run's own threads can end a wait in the code that has run so far. */
  public boolean areClosed() {
    return !loader.isOpen();
  }

  /** A new object. What its constructor throws comes through as it is. */
  public Plan.Subject fresh(Memory memory) {
    if (!loader.reset()) {
      loader = new Loader(options);
      members.clear();
      numbering = null;
    }
    Class<?> declared = binding.declared();
    Constructor<?> constructor = binding.constructor();
    if (declared == null) {
      return new Built(factory().apply(memory));
    } else if (constructor == null) {
      return new Declared(declared, declared);
    }
    try {
      Object[] arguments = inward(binding.arguments().apply(memory));
      return new Declared(declared, ((Constructor<?>) copy(constructor)).newInstance(arguments));
    } catch (InvocationTargetException e) {
      throw ByName.<RuntimeException>rethrow(e.getTargetException());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The constructor was made accessible: " + constructor, e);
    }
  }

  @SuppressWarnings("unchecked") // A copy is of the same kind.
  private Function<Memory, Plan.Subject> factory() {
    return (Function<Memory, Plan.Subject>) Objects.requireNonNull(loader.inward(plan.factory()));
  }

  /** What each thread must do first, in the order of the script, to be given its own id. */
  public List<Runnable> introductions(Plan.Subject subject) {
    if (options.program()) {
      return List.of();
    }
    if (numbering == null) {
      Class<?> type = loader.original(subject.instance().getClass());
      numbering = new Numbering(loader, type, plan.kind() == Plan.Kind.SNAPSHOT);
    }
    return numbering.introductions(subject.instance());
  }

  private @Nullable Object[] inward(List<?> arguments) {
    @Nullable Object[] copied = new Object[arguments.size()];
    for (int i = 0; i < copied.length; i++) {
      copied[i] = loader.inward(arguments.get(i));
    }
    return copied;
  }

  private Executable copy(Executable original) {
    Executable known = members.get(original);
    if (known != null) {
      return known;
    }
    Class<?> owner = loader.copy(original.getDeclaringClass());
    Class<?>[] takes =
        Arrays.stream(original.getParameterTypes()).map(loader::copy).toArray(Class<?>[]::new);
    try {
      known =
          Host.open(
              original instanceof Method
                  ? owner.getDeclaredMethod(original.getName(), takes)
                  : owner.getDeclaredConstructor(takes));
    } catch (NoSuchMethodException e) {
      throw new MisuseException(
          "The class file of %s has changed since the class was loaded. Start again."
              .formatted(owner.getSimpleName()));
    }
    members.put(original, known);
    return known;
  }

  /** What a copy of the plan's factory has built. */
  private final class Built implements Plan.Subject {
    private final Plan.Subject subject;

    Built(Plan.Subject subject) {
      this.subject = subject;
    }

    @Override
    public Object instance() {
      return subject.instance();
    }

    @Override
    public @Nullable Object perform(Op op) {
      Op copied = op.args().isEmpty() ? op : new Op(op.method(), Arrays.asList(inward(op.args())));
      return loader.outward(subject.perform(copied));
    }
  }

  /** An object of the declared class's copy, or the class itself if only statics are called. */
  private final class Declared implements Plan.Subject {
    private final Class<?> original;
    private final Object instance;

    Declared(Class<?> original, Object instance) {
      this.original = original;
      this.instance = instance;
    }

    @Override
    public Object instance() {
      return instance;
    }

    @Override
    public @Nullable Object perform(Op op) {
      Binding.Invocation call = bind(op);
      Method method = (Method) copy(call.method());
      Object result;
      try {
        result = make(call, method, inward(call.arguments()));
      } catch (Exception e) {
        return answer(call, e);
      }
      return call.reading()
          .of(method.getReturnType() == void.class ? Call.VOID : loader.outward(Plain.of(result)));
    }

    @Override
    public Runnable prepare(Op op) {
      Binding.Invocation call = bind(op);
      Method method = (Method) copy(call.method());
      Object[] arguments = inward(call.arguments());
      return () -> {
        try {
          make(call, method, arguments);
        } catch (Exception e) {
          answer(call, e);
        }
      };
    }

    private @Nullable Object make(Binding.Invocation call, Method method, Object[] arguments) {
      Object result = ByName.call(method, instance, arguments);
      String then = call.then();
      return then == null ? result : ByName.then(result, then);
    }

    private Binding.Invocation bind(Op op) {
      return binding.binder().bind(original, options.program() ? 0 : ThreadID.get(), op);
    }

    /** The class may have its own way to say "empty" or "full". Any other exception goes on. */
    private Object answer(Binding.Invocation call, Exception e) {
      Object read = e instanceof MisuseException ? null : call.reading().of(Thrown.of(e));
      if (read == null || read.equals(Thrown.of(e))) {
        throw ByName.<RuntimeException>rethrow(e);
      }
      return read;
    }
  }
}
