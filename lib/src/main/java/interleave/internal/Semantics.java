package interleave.internal;

/**
 * What the explorer lets the machine do.
 *
 * @param tso whether plain writes pass through store buffers
 * @param spurious whether a wait may end, and a weak compare-and-set fail, for no reason
 */
public record Semantics(boolean tso, boolean spurious) {
  public static final Semantics DEFAULT = new Semantics(false, false);
}
