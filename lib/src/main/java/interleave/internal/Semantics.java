package interleave.internal;

/**
 * What the explorer lets the machine do.
 *
 * @param tso whether plain writes pass through store buffers
 * @param spurious whether a wait may end, and a weak compare-and-set fail, for no reason
 * @param lastFirst whether a search tries the threads from the last to the first, which decides
 *     between counterexamples of one length
 */
public record Semantics(boolean tso, boolean spurious, boolean lastFirst) {
  public static final Semantics DEFAULT = new Semantics(false, false, false);
}
