package interleave.history;

import interleave.memory.MisuseException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part of a {@link Recorder}, for use by one Java thread at a time. Call {@link
 * #invoke} just before a call and {@link #respond} just after it. Each costs one atomic increment.
 */
public final class Lane {
  private static final int FIRST_CHUNK = 32;
  private static final int LARGEST_CHUNK = 8192;

  private final AtomicLong counter;
  private final Chunk first = new Chunk(0, "");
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
    Chunk chunk = last.events < last.places.length ? last : grow(object);
    if (!object.equals(chunk.usualObject)) {
      chunk.noteObject(object);
    }
    chunk.add(frozen, counter);
  }

  /** Records that the call has ended with a value, {@link Call#VOID} or a {@link Thrown}. */
  public void respond(@Nullable Object result) {
    if (!isBusy()) {
      throw new MisuseException("A thread responds, but has no call in progress.");
    }
    last.add(Frozen.value(result), counter);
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
                chunk.objectOf(e),
                (Op) Objects.requireNonNull(chunk.contents[e]),
                ended ? chunk.contents[e + 1] : null,
                chunk.places[e],
                ended ? chunk.places[e + 1] : Call.PENDING));
      }
    }
  }

  private Chunk grow(String object) {
    Chunk chunk = new Chunk(Math.min(LARGEST_CHUNK, FIRST_CHUNK + 3 * last.events), object);
    last.next = chunk;
    last = chunk;
    return chunk;
  }

  /**
   * Room for an even number of events: invocations at even indices, each followed by its response.
   * Its own thread allocates it, so it shares no cache line with another lane's.
   */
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

    /** An invocation's op, or a response's result. */
    final @Nullable Object[] contents;

    /** Most histories have one object, so only calls on any other store its name. */
    final String usualObject;

    @Nullable String @Nullable [] otherObjects;
    int events;
    volatile @Nullable Chunk next;

    Chunk(int size, String usualObject) {
      this.places = new long[size];
      this.contents = new Object[size];
      this.usualObject = usualObject;
    }

    void add(@Nullable Object content, AtomicLong counter) {
      int event = events;
      long place = counter.getAndIncrement();
      contents[event] = content;
      places[event] = place;
      EVENTS.setRelease(this, event + 1);
    }

    /** Says which object the next invocation is on. */
    void noteObject(String object) {
      if (otherObjects == null) {
        otherObjects = new String[places.length / 2];
      }
      otherObjects[events / 2] = object;
    }

    String objectOf(int event) {
      @Nullable String[] others = otherObjects;
      return Objects.requireNonNullElse(others == null ? null : others[event / 2], usualObject);
    }
  }
}
