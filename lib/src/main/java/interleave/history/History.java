package interleave.history;

import interleave.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calls that some threads made on some objects, and how they overlapped. Immutable. */
public final class History {
  private final List<String> threads;
  private final List<Call> calls;
  private final Origins origins;

  /** Calls that were reported to have had no effect, each ending at that report. */
  private final Supplier<Stream<Call>> failed;

  private History(
      List<String> threads, List<Call> calls, Origins origins, Supplier<Stream<Call>> failed) {
    this.threads = threads;
    this.calls = calls;
    this.origins = origins;
    this.failed = failed;
  }

  /**
   * A history of these calls, in any order.
   *
   * @throws IllegalArgumentException if two events share a place, two threads share a name, or a
   *     thread makes a call before its last one has returned
   */
  public static History of(List<String> threads, List<Call> calls) {
    return of(threads, calls, new Origins());
  }

  static History of(List<String> threads, List<Call> calls, Origins origins) {
    List<Call> sorted = new ArrayList<>(calls);
    sorted.sort(Comparator.comparingLong(Call::start));
    WellFormed.require(threads, sorted);
    return new History(
        List.copyOf(threads), Collections.unmodifiableList(sorted), origins, Stream::empty);
  }

  History withFailed(List<Call> failures) {
    return new History(threads, calls, origins, failures::stream);
  }

  /**
   * Reads a history from text, such as {@code A q.enq(1)} and {@code A q:void} with one event a
   * line, or as a paper prints it. The format is detected; docs/formats.md describes them all.
   *
   * @throws HistoryFormatException with the line and the cause
   */
  public static History parse(String text) {
    return Formats.parse(text);
  }

  /**
   * Reads a file in any format that {@link #parse} reads, and in any usual encoding.
   *
   * <p>A saved value of your own class comes back as a stand-in that prints the same and keeps
   * which values were equal. If a specification must recognise a value, such as a register's
   * initial one, pass it as {@code known} to get the value itself back.
   *
   * @throws HistoryFormatException with the file, the line and the cause
   */
  public static History load(Path file, Object... known) throws IOException {
    return Formats.load(file, List.of(known));
  }

  /** Writes this history as JSON Lines. If that fails, an older file stays as it was. */
  public void save(Path file) throws IOException {
    TextFiles.write(file, out -> JsonLines.write(this, out));
  }

  /** The threads' names, by id. */
  public List<String> threads() {
    return threads;
  }

  /** The calls, in order of invocation. */
  public List<Call> calls() {
    return calls;
  }

  /** The names of the objects called, in order of first use. */
  public List<String> objects() {
    return calls.stream().map(Call::object).distinct().toList();
  }

  /** The calls that have not returned. */
  public List<Call> pending() {
    return calls.stream().filter(Call::pending).toList();
  }

  /** This history without its pending calls: the book's complete(H). */
  public History complete() {
    return filter(call -> !call.pending());
  }

  /** The calls of one thread: the book's H|A. */
  public History byThread(String thread) {
    int id = threads.indexOf(thread);
    if (id < 0) {
      throw new IllegalArgumentException(
          "There is no thread " + thread + ", only " + threads + ".");
    }
    return filter(call -> call.thread() == id);
  }

  /** The calls on one object: the book's H|x. */
  public History byObject(String object) {
    History part = filter(call -> call.object().equals(object));
    if (part.calls.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no object " + object + ", only " + objects() + ".");
    }
    return part;
  }

  /** The calls that pass the test, with their threads and places unchanged. */
  public History filter(Predicate<? super Call> test) {
    return new History(
        threads, calls.stream().filter(test).toList(), origins, () -> failed.get().filter(test));
  }

  /** The places of all events, rising. In a Jepsen history, a failed call has two as well. */
  public LongStream places() {
    return Stream.concat(calls.stream(), failed.get())
        .flatMapToLong(call -> LongStream.of(call.start(), call.end()))
        .filter(place -> place != Call.PENDING)
        .sorted();
  }

  /**
   * The prefix of the events before a place. The calls then in progress are pending, even those
   * that a Jepsen history later reports as failed.
   */
  public History before(long place) {
    List<Call> begun =
        Stream.concat(calls.stream(), failed.get().filter(call -> call.end() >= place))
            .filter(call -> call.start() < place)
            .map(
                c ->
                    c.end() < place
                        ? c
                        : new Call(c.thread(), c.object(), c.op(), null, c.start(), Call.PENDING))
            .sorted(Comparator.comparingLong(Call::start))
            .toList();
    return new History(threads, begun, origins, () -> failed.get().filter(c -> c.end() < place));
  }

  /** Whether no two calls overlap. The last one may be pending. */
  public boolean isSequential() {
    for (int i = 1; i < calls.size(); i++) {
      if (!calls.get(i - 1).precedes(calls.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether each thread, by name, makes the same calls with the same results in both. */
  public boolean isEquivalentTo(History other) {
    return contentByThread().equals(other.contentByThread());
  }

  /** The line on which a call is invoked, if this history was read from text. */
  public OptionalInt lineOf(Call call) {
    return origins.lineOf(call);
  }

  /** The line of the event at a place, if this history was read from text. */
  public OptionalInt lineAt(long place) {
    OptionalInt line = origins.lineAt(place);
    // A saved history has both events of a call on one line.
    return line.isPresent()
        ? line
        : calls.stream()
            .filter(call -> call.end() == place)
            .findFirst()
            .map(this::lineOf)
            .orElse(line);
  }

  /** Whether both have the same threads, and the same events in the same order. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof History that)
        || !threads.equals(that.threads)
        || !isEquivalentTo(that)) {
      return false;
    }
    return Arrays.equals(turns(), that.turns());
  }

  @Override
  public int hashCode() {
    return Objects.hash(threads, calls.stream().map(Call::op).toList());
  }

  /** The typed format that {@link #parse} reads. A long history is abridged. */
  @Override
  public String toString() {
    return TypedWriter.write(this);
  }

  /** Which thread each event belongs to. */
  private int[] turns() {
    return Event.of(calls).stream().mapToInt(event -> event.call().thread()).toArray();
  }

  private Map<String, List<Content>> contentByThread() {
    Map<String, List<Content>> content = new HashMap<>();
    for (Call call : calls) {
      content
          .computeIfAbsent(threads.get(call.thread()), name -> new ArrayList<>())
          .add(new Content(call.object(), call.op(), call.pending(), call.result()));
    }
    return content;
  }

  /** A call without its places. */
  private record Content(String object, Op op, boolean pending, @Nullable Object result) {}
}
