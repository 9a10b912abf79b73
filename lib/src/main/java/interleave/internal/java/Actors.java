package interleave.internal.java;

import interleave.internal.java.classes.Code;
import interleave.internal.java.classes.Klass;
import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Frame;
import interleave.internal.java.heap.Heap;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.heap.Ownership;
import interleave.internal.java.heap.Route;
import interleave.internal.java.heap.Strand;
import interleave.internal.model.Crash;
import interleave.internal.model.Node;
import interleave.internal.model.Position;
import interleave.internal.model.Scene;
import interleave.internal.model.Scene.Phase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes the threads of one state, and has the painter name what they refer to. */
final class Actors {
  /** Beyond this, those of the object's parts are left out: a tower has some for every bit. */
  private static final int MOST_THREAD_LOCALS = 4;

  private final JavaMachine machine;
  private final int[] state;
  private final Painter painter;

  Actors(JavaMachine machine, int[] state, Painter painter) {
    this.machine = machine;
    this.state = state;
    this.painter = painter;
  }

  /** A thread; {@code crash} is the exception with which its last step ended its call. */
  Scene.Actor of(Strand strand, @Nullable Crash crash) {
    List<Frame> frames = frames(strand);
    List<Scene.Slot> locals = new ArrayList<>(locals(frames));
    locals.addAll(threadLocals(strand));
    reachTheRest(strand);
    List<Scene.Slot> buffer = buffer(strand);
    if (crash != null) {
      List<Position> where = Stream.ofNullable(crash.position()).toList();
      return new Scene.Actor(
          "threw " + crash.text(), Phase.CRASHED, where, List.of(), buffer, "", "", "");
    }
    List<Position> stack = frames.stream().map(Actors::position).distinct().toList();
    Node node = machine.node(state, strand.id);
    Obj target = node.done() ? null : strand.target;
    String uses = target == null ? "" : painter.path(target, strand.slot).name();
    String covers = strand.access == Access.WRITE || strand.access.buffered() ? uses : "";
    if (node.inside() && node.starts()) {
      return new Scene.Actor(
          "in the critical section", Phase.INSIDE, stack, locals, buffer, covers, uses, "");
    } else if (node.done()) {
      String status = isStarted(strand) ? "finished" : "not started";
      return new Scene.Actor(status, Phase.IDLE, stack, locals, buffer, covers, uses, "");
    }
    String status = (node.starts() ? "about to call " : "in ") + node.op();
    String obstacle = painter.obstacle(strand);
    return obstacle.isEmpty()
        ? new Scene.Actor(status, Phase.RUNNING, stack, locals, buffer, covers, uses, "")
        : new Scene.Actor(
            status + ", " + obstacle,
            Phase.WAITING,
            stack,
            locals,
            buffer,
            covers,
            uses,
            painter.sleepsOn(strand));
  }

  private boolean isStarted(Strand strand) {
    return machine.setup.program.scripted()
        || strand.id
            <= (Integer)
                Objects.requireNonNull(painter.heap.read(machine.world.census, Klass.FIRST));
  }

  /** The frame that is shown, and then the user's frames that it was called from. */
  private static List<Frame> frames(Strand strand) {
    List<Frame> frames = new ArrayList<>();
    Frame visible = strand.visible();
    for (int i = visible == null ? -1 : strand.frames.indexOf(visible); i >= 0; i--) {
      if (strand.frames.get(i).position() != null) {
        frames.add(strand.frames.get(i));
      }
    }
    return frames;
  }

  private static Position position(Frame frame) {
    return Objects.requireNonNull(frame.position());
  }

  /** Those of the first frame and of its callers in the same listing. An inner name hides. */
  private List<Scene.Slot> locals(List<Frame> frames) {
    Map<String, Scene.Slot> locals = new LinkedHashMap<>();
    for (Frame frame : frames) {
      if (frame.code == null
          || !position(frame).listing().equals(position(frames.get(0)).listing())) {
        break;
      }
      for (Code.Local local : frame.code.names) {
        if (local.from() <= frame.pc
            && frame.pc < local.to()
            && frame.isLive(local.index())
            && !local.name().equals("this")) {
          locals.computeIfAbsent(
              local.name(), name -> painter.slot(name, frame.slots[local.index()], local.type()));
        }
      }
    }
    return List.copyOf(locals.values());
  }

  /** Those that the user's fields name. The interpreter keeps marks of its own in the same map. */
  private List<Scene.Slot> threadLocals(Strand strand) {
    List<Scene.Slot> slots = new ArrayList<>();
    strand.locals.forEach(
        (variable, value) -> {
          Route path = variable.path();
          if (path != null && !variable.isStatics() && !path.key().startsWith("/")) {
            char type = variable.payload instanceof Ownership.Kept kept ? kept.type() : 'L';
            slots.add(painter.slot(path.name(), value, type));
          }
        });
    if (slots.size() > MOST_THREAD_LOCALS) {
      slots.removeIf(slot -> slot.name().contains("."));
    }
    slots.sort(Comparator.comparing(Scene.Slot::name));
    return slots;
  }

  /** Objects that only this thread can reach by now still need their names. */
  private void reachTheRest(Strand strand) {
    List<@Nullable Object> values = new ArrayList<>(strand.locals.values());
    values.add(strand.self);
    strand.frames.forEach(frame -> values.addAll(Arrays.asList(frame.slots)));
    for (Object value : values) {
      if (value instanceof Obj object
          && (object.kind() == Obj.Kind.NUMBERED || painter.isNewNode(object))) {
        painter.reachStray(object);
      }
    }
  }

  private List<Scene.Slot> buffer(Strand strand) {
    List<Scene.Slot> buffer = new ArrayList<>();
    for (Heap.Write write : painter.heap.buffer(strand.id)) {
      String name = painter.path(write.object(), write.slot()).name();
      buffer.add(painter.slot(name, write.value(), write.object(), write.slot()));
    }
    return buffer;
  }
}
