package interleave.internal.java;

import interleave.internal.java.heap.Access;
import interleave.internal.java.heap.Freezer;
import interleave.internal.java.heap.Heap;
import interleave.internal.java.heap.Obj;
import interleave.internal.java.heap.Strand;
import interleave.internal.java.heap.World;
import interleave.internal.java.run.Comparisons;
import interleave.internal.java.run.Deed;
import interleave.internal.java.run.Vm;
import interleave.internal.model.Ints;
import interleave.internal.model.Position;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One step, interpreted from a state and frozen again. */
final class Step {
  final Heap heap;
  final Vm vm;
  final Freezer freezer;

  /** The thread that moved, or whose buffer did. */
  final int thread;

  final Driver.@Nullable Return returned;

  final Access access;

  /** The line of the access. */
  final @Nullable Position position;

  /** Pairs: a field of the state and its new content, the actor's own node first. */
  final Ints fields = new Ints();

  /** Pairs: an object's number and its new piece. */
  final Ints objects = new Ints();

  /** The threads as the step leaves them, by the field that holds them. */
  final Map<Integer, Strand> strands = new LinkedHashMap<>();

  /** What is wanted of a step. */
  enum Mode {
    /** No step, only the local work up to the first. */
    ARRIVE,
    TAKE,
    /** The step, with its line and its comparisons. */
    EXPLAIN
  }

  Step(Setup setup, Heap heap, int actor, int choice, Mode mode) {
    World world = setup.world;
    this.heap = heap;
    thread = actor % world.knowledge.threads;
    Strand strand = heap.strand(actor);
    vm = new Vm(setup.program, heap, strand);
    access = strand.access;
    vm.choice = choice;
    vm.comparisons = mode == Mode.EXPLAIN ? new Comparisons() : null;
    position = mode == Mode.EXPLAIN ? strand.position() : null;
    strands.put(actor, strand);
    if (actor != thread) {
      returned = null;
      for (Heap.Write write : heap.flush(thread, 1)) {
        vm.deed =
            new Deed(
                "its write of {new} to {name} reaches memory",
                write.object(),
                write.slot(),
                null,
                write.value());
      }
    } else {
      heap.thread = thread;
      heap.user = strand;
      returned = mode == Mode.ARRIVE ? setup.driver.advance(vm) : setup.driver.step(vm);
      heap.thread = -1;
      for (Strand started : vm.started) {
        heap.user = started;
        setup.driver.advance(new Vm(setup.program, heap, started));
        strands.put(started.id, started);
      }
      heap.user = null;
    }
    freezer = new Freezer(world, heap.objects());
    freeze(world);
  }

  private void freeze(World world) {
    for (Map.Entry<Integer, Strand> entry : strands.entrySet()) {
      fields.add(entry.getKey());
      fields.add(freezer.strand(world.nodes[entry.getKey()], entry.getValue()));
    }
    for (Map.Entry<Integer, @Nullable Object> entry : heap.written.entrySet()) {
      fields.add(entry.getKey());
      fields.add(freezer.content(world.pieces(entry.getKey()), entry.getValue()));
    }
    for (Obj object : heap.changed) {
      objects.add(object.number());
      objects.add(freezer.object(object));
    }
    for (int i = 0; i < freezer.numbered().size(); i++) {
      objects.add(freezer.numbered().get(i).number());
      objects.add(freezer.object(freezer.numbered().get(i)));
    }
  }
}
