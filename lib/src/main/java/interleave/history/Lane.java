package interleave.history;

import interleave.memory.MisuseException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part of a {@link Recorder}, for use by one Java thread at a time. Call {@link
 * #invoke} just before a call and {@link #respond} just after it. Each costs one atomic increment.
 */
public final class Lane {
  private static final int FIRST_CHUNK = 16;
  private static final int LARGEST_CHUNK = 4096;

  private final AtomicLong counter;
  private final Chunk first = new Chunk(FIRST_CHUNK);
  private Chunk last = first;

  Lane(AtomicLong counter) {
    this.counter = counter;
  }

  /** Records that this thread now calls {@code op} on {@code object}. */
  public void invoke(String object, Op op) {
    if (isBusy()) {
      throw new MisuseException(
          "A thread calls "
              + op
              + " while another of its recorded calls is in progress. A thread makes one call at a"
              + " time: record the outer calls or the inner ones, or use a recorder for each.");
    }
    Op frozen = Frozen.op(op);
    Chunk chunk = last.events < last.places.length ? last : grow();
    int call = chunk.events / 2;
    chunk.objects[call] = object;
    chunk.ops[call] = frozen;
    chunk.publish(counter.getAndIncrement());
  }

  /** Records that the call has ended with a value, {@link Call#VOID} or a {@link Thrown}. */
  public void respond(@Nullable Object result) {
    if (!isBusy()) {
      throw new MisuseException("A thread responds, but has no call in progress.");
    }
    Chunk chunk = last;
    chunk.results[chunk.events / 2] = Frozen.value(result);
    chunk.publish(counter.getAndIncrement());
  }

  boolean isBusy() {
    return (last.events & 1) == 1;
  }

  /** Adds the calls as they stood before the place {@code cut}. Any thread may call this. */
  void collect(int id, long cut, List<Call> into) {
    for (Chunk chunk = first; chunk != null; chunk = chunk.next) {
      int events = (int) Chunk.EVENTS.getAcquire(chunk);
      for (int e = 0; e < events && chunk.places[e] < cut; e += 2) {
        boolean ended = e + 1 < events && chunk.places[e + 1] < cut;
        into.add(
            new Call(
                id,
                chunk.objects[e / 2],
                chunk.ops[e / 2],
                ended ? chunk.results[e / 2] : null,
                chunk.places[e],
                ended ? chunk.places[e + 1] : Call.PENDING));
      }
    }
  }

  private Chunk grow() {
    Chunk chunk = new Chunk(Math.min(LARGEST_CHUNK, 4 * last.ops.length));
    last.next = chunk;
    last = chunk;
    return chunk;
  }

  /** Room for some calls. Its thread allocates it, so other threads do not share a cache line. */
  private static final class Chunk {
    static final VarHandle EVENTS;

    static {
      try {
        EVENTS = MethodHandles.lookup().findVarHandle(Chunk.class, "events", int.class);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }

    final long[] places;
    final String[] objects;
    final Op[] ops;
    final @Nullable Object[] results;
    int events;
    volatile @Nullable Chunk next;

    Chunk(int calls) {
      places = new long[2 * calls];
      objects = new String[calls];
      ops = new Op[calls];
      results = new Object[calls];
    }

    void publish(long place) {
      places[events] = place;
      EVENTS.setRelease(this, events + 1);
    }
  }
}
