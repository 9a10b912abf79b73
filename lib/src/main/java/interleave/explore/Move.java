package interleave.explore;

/**
 * One step of one thread, given what its cell held.
 *
 * @param answer the number of the value read, or -1
 * @param field where in a state the changed cell is, or -1 if no cell changes
 * @param content that cell's new content
 * @param eventId the same for equal events
 * @param quiet whether the step neither starts nor ends a call or a doorway
 */
record Move(
    int thread,
    Node from,
    Access access,
    int answer,
    Node to,
    int field,
    int content,
    Event event,
    int eventId,
    boolean quiet) {

  /** The state after this move; its last field, the monitor's, is left as it was. */
  int[] applyTo(int[] state) {
    int[] next = state.clone();
    next[thread] = to.id;
    if (field >= 0) {
      next[field] = content;
    }
    return next;
  }
}
