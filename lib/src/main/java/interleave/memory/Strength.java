package interleave.memory;

/** What a register promises to a read that overlaps a write (Lamport, 1986), weakest first. */
public enum Strength {
  /** Any value in the register's range. */
  SAFE,
  /** The value before the write, or the value being written. */
  REGULAR,
  /** As if each call took effect at one instant within its interval. */
  ATOMIC
}
