package interleave.check;

/**
 * What an algorithm found out about some {@link Intervals}.
 *
 * @param order a legal order of the calls, if there is one
 * @param reached otherwise, a horizon such that the responses below it can be explained; 0 at worst
 */
@SuppressWarnings("ArrayRecordComponent") // Orders have millions of calls, and are never compared.
record Outcome(boolean legal, int[] order, int reached) {
  static Outcome legal(int[] order) {
    return new Outcome(true, order, 0);
  }

  static Outcome illegal(int reached) {
    return new Outcome(false, new int[0], reached);
  }
}
