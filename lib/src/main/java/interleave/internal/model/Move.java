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
 * @param fleeting whether the step cannot recur for ever: time has not run out, or it is spurious
 * @param drawn whether chance makes the choice, so that none is passed over for ever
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
    boolean fleeting,
    boolean drawn,
    @Nullable String limit) {

  public int actor() {
    return from.actor();
  }
}
