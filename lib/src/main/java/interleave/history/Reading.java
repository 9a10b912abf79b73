package interleave.history;

import org.jspecify.annotations.Nullable;

/** One way to read some tokens: as an invocation, a response, or both. {@link Forms} fills it. */
final class Reading {
  String thread = "";

  /** Null if the text leaves it out. */
  @Nullable String object;

  /** Null for a response alone. */
  @Nullable Op op;

  boolean responds;
  @Nullable Object result;

  /** The result, if it is a word without quotes: it might be a remark and no value. */
  @Nullable String word;

  /** The text says that this call never returned. */
  boolean pending;

  /** The thread follows a call that has no dot, which is also where a result might stand. */
  boolean threadMayBeResult;

  /** The thread ends the event, as in {@code q.deq() A}, and no bracket shows that it is one. */
  boolean threadTrails;

  /** The number before the event, as in {@code 3 A q.deq()}. */
  @Nullable String number;

  /** The place of the first token after the event. */
  int end;
}
