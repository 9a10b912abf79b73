package interleave.internal.java.run;

import interleave.internal.Host;
import interleave.internal.ThreadIds;
import interleave.internal.java.classes.Field;
import interleave.internal.java.classes.Instruction;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.classes.Origin;
import interleave.internal.java.classes.Refusal;
import interleave.internal.java.classes.Routine;
import interleave.internal.java.guest.Shims;
import interleave.internal.java.heap.Knowledge;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.heap.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Static fields, and the initialization of classes.
 *
 * <p>The JDK's statics and a notebook's variables are copied from the running JVM. So are those of
 * a class that a factory has used, or whose objects were copied. Other classes start afresh: their
 * initializers are interpreted before the first step. An initializer for which that moment could
 * matter, because it writes or reads what threads change, runs in the first thread to need it. A
 * static that the explored code never assigns is a setting, and keeps what other code has given it.
 */
public final class Statics {
  private static final String INITIALIZER = "<clinit>()V";
  private static final Routine INITIALIZE = Klass.of(Shims.class).named("initialize");

  /** The order in which {@code Set.of} iterates differs from JVM to JVM. Here it does not. */
  private static final Map<String, Object> SALT = Map.of("SALT32L", 0x5DEECE6DL, "REVERSE", 0);

  /** Classes whose code is refused, but whose constants are arguments to models. */
  private static final Set<String> CONSTANTS =
      Set.of("java/util/Locale", "java/nio/charset/StandardCharsets", "java/util/logging/Level");

  private record Touch(Klass initializing, Obj object, int slot) {}

  /** One class's statics. */
  private static final class Holder {
    final Obj object;
    final boolean copied;
    final boolean lazy;
    final BitSet present = new BitSet();

    /** The settings, whose values in the running JVM differ from those of the initializer. */
    final BitSet borrowed = new BitSet();

    @Nullable String failure;

    Holder(Obj object, boolean copied, boolean lazy) {
      this.object = object;
      this.copied = copied;
      this.lazy = lazy;
    }
  }

  private final World world;
  private final Knowledge knowledge;
  private final @Nullable Class<?> declared;
  private final Map<Klass, Holder> holders = new LinkedHashMap<>();
  private final Set<Klass> needless = new HashSet<>();
  private final List<Touch> touches = new ArrayList<>();

  /** The class that is being initialized ahead of its time, and what was there before. */
  private @Nullable Klass early;

  private long earlySince;

  /** The classes whose initializers are running, innermost first. */
  private final Deque<Klass> running = new ArrayDeque<>();

  Statics(World world, @Nullable Class<?> declared) {
    this.world = world;
    this.knowledge = world.knowledge;
    this.declared = declared;
  }

  /** The object that holds a static field; null if the thread must first run an initializer. */
  public @Nullable Obj holder(Vm vm, Field field) {
    if (!ready(vm, field.owner)) {
      return null;
    }
    Holder holder = holders.get(field.owner);
    if (holder == null) {
      holder = open(vm, field.owner);
    }
    if (holder.copied && !holder.present.get(field.slot)) {
      copy(holder, field);
    }
    return holder.object;
  }

  /** Whether the class may be used; if not, the thread has begun to initialize it. */
  public boolean ready(Vm vm, Klass klass) {
    if (klass.origin.isJdk() || needless.contains(klass)) {
      return true;
    }
    if (klass.parent != null && !ready(vm, klass.parent)) {
      return false;
    }
    Holder holder = holders.get(klass);
    if (holder == null) {
      if (!hasInitializer(klass) || (isCopied(klass) && !klass.isSnippet())) {
        if (klass.parent == null
            || klass.parent.origin.isJdk()
            || needless.contains(klass.parent)) {
          needless.add(klass);
        }
        return true;
      }
      holder = open(vm, klass);
    }
    if (early != null && running.contains(klass) && !klass.equals(running.peek())) {
      // Of initializers that need each other, it matters which begins.
      throw knowledge.learn(knowledge.variables, lazy(early));
    }
    if (holder.failure != null) {
      throw vm.raise(ExceptionInInitializerError.class, holder.failure);
    }
    if (holder.lazy && !vm.strand.locals.containsKey(holder.object)) {
      vm.setLocal(holder.object, true, null);
      vm.call(INITIALIZE, holder.object, world.importer.mirror(klass));
      return false;
    }
    return true;
  }

  /** Whether the frame is one after which its caller must try its instruction again. */
  static boolean repeatsCaller(Routine routine) {
    return routine.equals(INITIALIZE);
  }

  /** One that only asks whether assertions are on does not count: they always are. */
  private static boolean hasInitializer(Klass klass) {
    Routine initializer = klass.declared(INITIALIZER);
    if (initializer == null) {
      return false;
    }
    for (Instruction instruction : initializer.code().instructions) {
      if ((instruction.operand instanceof FieldInsnNode field
              && !field.name.equals("$assertionsDisabled"))
          || (instruction.operand instanceof MethodInsnNode call
              && !call.name.equals("desiredAssertionStatus"))) {
        return true;
      }
    }
    return false;
  }

  private boolean isCopied(Klass klass) {
    if (klass.origin != Origin.USER || klass.host == null) {
      return klass.origin != Origin.GUEST;
    }
    boolean afresh =
        (declared != null || ThreadIds.handsOut(klass.label()))
            && !klass.isSnippet()
            && !klass.isA(Enum.class)
            && !world.importer.met(klass)
            && !knowledge.asTheyAre.contains(klass);
    return !afresh && Host.initialized(klass.host);
  }

  private Holder open(Vm vm, Klass klass) {
    boolean copied = isCopied(klass);
    if (world.sealed() && !copied) {
      throw knowledge.learn(knowledge.roots, klass);
    }
    Holder holder =
        new Holder(world.statics(klass), copied, knowledge.variables.contains(lazy(klass)));
    holders.put(klass, holder);
    if (copied) {
      return holder;
    }
    for (int slot = Klass.FIRST; slot < klass.statics.length; slot++) {
      Field field = klass.statics[slot];
      if (field.constant != null) {
        world.preset(
            holder.object,
            slot,
            field.constant instanceof String text
                ? world.importer.constant(text.intern())
                : field.constant);
      }
    }
    if (!holder.lazy) {
      initialize(vm, klass, holder);
    }
    return holder;
  }

  private void initialize(Vm vm, Klass klass, Holder holder) {
    boolean used =
        klass.origin == Origin.USER && Host.initialized(Objects.requireNonNull(klass.host));
    Routine initializer = klass.declared(INITIALIZER);
    running.push(klass);
    try {
      if (initializer != null) {
        vm.complete(initializer);
      }
    } catch (Raise raise) {
      holder.failure =
          "The initializer of %s threw %s".formatted(klass.label(), raise.thrown.klass.label());
    } catch (Refusal refusal) {
      if (used) {
        throw knowledge.learn(knowledge.asTheyAre, klass);
      }
      throw refusal;
    } finally {
      running.pop();
    }
    for (int slot = Klass.FIRST; used && slot < klass.statics.length; slot++) {
      Field field = klass.statics[slot];
      boolean unset = field.descriptor.length() == 1 || vm.heap.read(holder.object, slot) == null;
      if (!field.isFinal && unset && !knowledge.assigned.contains(field)) {
        Object fresh = vm.heap.read(holder.object, slot);
        copy(holder, field);
        holder.borrowed.set(slot, !Objects.equals(fresh, vm.heap.read(holder.object, slot)));
      }
    }
  }

  /** Hears that the program assigns a static, which is therefore no setting. */
  void assigns(Field field) {
    Holder holder = holders.get(field.owner);
    if (holder != null && holder.borrowed.get(field.slot)) {
      throw knowledge.learn(knowledge.assigned, field);
    }
  }

  private void copy(Holder holder, Field field) {
    char type = field.descriptor.charAt(0);
    boolean constant = field.owner.origin.isJdk() || field.owner.origin == Origin.LIBRARY;
    if (world.sealed() && !constant) {
      throw knowledge.learn(knowledge.roots, field);
    }
    if (field.owner.origin == Origin.CLOSED
        && !(field.isFinal && field.descriptor.length() == 1)
        && !CONSTANTS.contains(field.owner.name)) {
      throw new Refusal("uses " + field.owner + "." + field.name);
    }
    java.lang.reflect.Field real = field.host();
    Object host = real == null ? null : Host.read(real, null);
    if (field.owner.name.equals("java/util/ImmutableCollections")) {
      host = SALT.getOrDefault(field.name, host);
    }
    if (host != null) {
      boolean reference = type == 'L' || type == '[';
      world.preset(
          holder.object,
          field.slot,
          constant && reference ? world.importer.constant(host) : world.importer.value(host, type));
    }
    holder.present.set(field.slot);
  }

  /** Copies the variables and objects that earlier tries found the threads to use. */
  public void copyRoots(Vm vm) {
    for (Object root : List.copyOf(knowledge.roots)) {
      if (root instanceof Knowledge.Pinned pinned) {
        world.importer.constant(pinned.host());
      } else if (root instanceof Field field && isCopied(field.owner)) {
        holder(vm, field);
      }
    }
  }

  /** Initializes the classes that earlier tries found the threads to use. */
  public void initializeRoots(Vm vm) {
    for (Object root : List.copyOf(knowledge.roots)) {
      if (root instanceof Klass klass && !holders.containsKey(klass)) {
        early = klass;
        earlySince = world.nextSerial();
        if (klass.parent != null
            && !holders.containsKey(klass.parent)
            && hasInitializer(klass.parent)) {
          open(vm, klass.parent);
        }
        open(vm, klass);
        early = null;
      }
    }
    copyRoots(vm);
  }

  /** Whether an initializer is running ahead of its time, so that each access must be heard of. */
  public boolean isEarly() {
    return early != null;
  }

  /** Hears of each access that is made without a step. */
  void touched(Obj object, int slot, boolean writes) {
    Klass klass = early;
    if (klass != null && (object.serial < earlySince || object.host != null || isCopy(object))) {
      if (writes) {
        throw knowledge.learn(knowledge.variables, lazy(klass));
      }
      touches.add(new Touch(klass, object, slot));
    }
  }

  private boolean isCopy(Obj object) {
    return object.isStatics()
        && holders.values().stream().anyMatch(h -> h.copied && h.object.equals(object));
  }

  private static String lazy(Klass klass) {
    return Knowledge.word(klass.label() + "/lazy");
  }

  /** Hands the user's statics to the world, under names that leave out the class under test. */
  public void root(@Nullable Klass subject) {
    List<Klass> classes = new ArrayList<>(holders.keySet());
    classes.sort(Comparator.comparing(klass -> klass.name));
    for (Klass klass : classes) {
      if (klass.origin == Origin.USER || klass.origin == Origin.GUEST) {
        boolean bare = klass.isSnippet() || klass.equals(subject);
        world.root(Objects.requireNonNull(holders.get(klass)).object, bare ? "" : klass.label());
      }
    }
    for (Object root : knowledge.roots) {
      if (root instanceof Knowledge.Pinned pinned) {
        Object host = pinned.host();
        String name =
            host instanceof Class<?> type
                ? Klass.of(type).label() + ".class"
                : host instanceof String
                    ? '"' + host.toString() + '"'
                    : Klass.of(host.getClass()).label();
        world.root(world.importer.constant(host), name);
      }
    }
  }

  /** Once the world is sealed: checks that no early initializer read what threads change. */
  public void checkEarlyReads() {
    for (Touch touch : touches) {
      if (touch.object.isVariable(touch.slot)) {
        throw knowledge.learn(knowledge.variables, lazy(touch.initializing));
      }
    }
  }
}
