package interleave.reference;

import java.util.List;

/**
 * The statements of random programs. Each works on one number, the accumulator, and passes it on.
 */
sealed interface Code {
  /** A number that a thread knows without taking a step. */
  enum Value {
    ZERO,
    ONE,
    TWO,
    ARGUMENT,
    ACCUMULATOR,
    ACCUMULATOR_PLUS_ONE,
    LOCAL,
    LARGER_OF_ACCUMULATOR_AND_LOCAL,
    ME,
    NEXT_THREAD
  }

  /** Loads a value. */
  record Load(Value value) implements Code {}

  /** Stores a value in the thread's local. */
  record Keep(Value value) implements Code {}

  /** Loads the cell whose index is {@code cell}. */
  record Read(Value cell) implements Code {}

  /** Writes the cell whose index is {@code cell}. */
  record Write(Value cell, Value value) implements Code {}

  /** Loads the read-modify-write cell. */
  record Peek() implements Code {}

  /** Writes the read-modify-write cell. */
  record Poke(Value value) implements Code {}

  /** Adds one to the read-modify-write cell, and loads what it held. */
  record Increment() implements Code {}

  /** Replaces {@code expected} in the read-modify-write cell, and loads what it held. */
  record Exchange(Value expected, Value value) implements Code {}

  /** Takes or releases the memory's lock. */
  record Guard(boolean take) implements Code {}

  /** Branches on whether the accumulator equals {@code value}. */
  record If(Value value, Code equal, Code unequal) implements Code {}

  /** Repeats {@code attempt}, each time from the same accumulator, until it does not fail. */
  record Retry(Code attempt) implements Code {}

  /** Fails the attempt. */
  record Fail() implements Code {}

  /** Throws. */
  record Crash() implements Code {}

  /** One statement after another. */
  record Block(List<Code> parts) implements Code {}
}
