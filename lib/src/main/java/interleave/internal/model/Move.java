package interleave.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * One step of one actor, given what it read.
 *
 * @param choice its index among the moves that the actor has here
 * @param field where in a state the one changed variable is, or -1
 * @param content that variable's new content
 * @param effect null if the node and that variable are all that changes; else the machine's own
 * @param eventId the same for equal events
 * @param limit why the actor's moves here are only a sample, if they are
 */
public record Move(
    Node from,
    Node to,
    int choice,
    int field,
    int content,
    @Nullable Object effect,
    Event event,
    int eventId,
    boolean quiet,
    Nature nature,
    @Nullable String limit) {

  /** What fairness has to say about a step. */
  public enum Nature {
    ORDINARY,
    /** It cannot recur for ever: time has not run out yet, or the step is spurious. */
    FLEETING,
    /** Chance makes the choice, and passes over none for ever. */
    DRAWN,
    /** The thread finds that it must wait for a lock, a permit or a signal. */
    BLOCKED
  }

  public boolean fleeting() {
    return nature == Nature.FLEETING;
  }

  public int actor() {
    return from.actor();
  }
}
