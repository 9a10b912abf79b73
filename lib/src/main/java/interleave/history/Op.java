package interleave.history;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A method and its arguments: what a thread asks of an object. */
public record Op(String method, List<@Nullable Object> args) {
  private static final Op READ = op("read");
  private static final Op DEQ = op("deq");
  private static final Op SCAN = op("scan");

  /** Any method, by name. */
  public static Op op(String method, @Nullable Object... args) {
    return new Op(
        method,
        args.length == 0 ? List.of() : Collections.unmodifiableList(Arrays.asList(args.clone())));
  }

  /** A register's {@code read()}. */
  public static Op read() {
    return READ;
  }

  /** A register's {@code write(value)}. */
  public static Op write(@Nullable Object value) {
    return new Op("write", Collections.singletonList(value));
  }

  /** A queue's {@code enq(item)}. */
  public static Op enq(@Nullable Object item) {
    return new Op("enq", Collections.singletonList(item));
  }

  /** A queue's {@code deq()}. */
  public static Op deq() {
    return DEQ;
  }

  /** A snapshot's {@code update(value)}. */
  public static Op update(@Nullable Object value) {
    return new Op("update", Collections.singletonList(value));
  }

  /** A snapshot's {@code scan()}. */
  public static Op scan() {
    return SCAN;
  }

  /** A lock's {@code lock()}. */
  public static Op lock() {
    return op("lock");
  }

  /** A lock's {@code unlock()}. */
  public static Op unlock() {
    return op("unlock");
  }

  /** The first argument. */
  public @Nullable Object arg() {
    return args.get(0);
  }

  @Override
  public String toString() {
    return args.stream().map(Call::show).collect(Collectors.joining(", ", method + "(", ")"));
  }
}
