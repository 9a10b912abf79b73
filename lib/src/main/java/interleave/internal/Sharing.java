package interleave.internal;

import java.util.Set;

/**
 * What the threads of a {@link Confined} class may share besides cells.
 *
 * @param sentence the same in words, to end a refusal with
 */
public record Sharing(Set<Term> terms, String sentence) {
  /** The first three allow something, and the others limit what the first allows. */
  public enum Term {
    /** Fields and elements, which threads read and write. */
    VARIABLES,
    /** Compare-and-set and its kin. */
    UPDATES,
    /** Monitors, and the JDK's locks. */
    LOCKS,
    BITS,
    SINGLE_WRITER,
    SINGLE_READER
  }

  public boolean has(Term term) {
    return terms.contains(term);
  }
}
