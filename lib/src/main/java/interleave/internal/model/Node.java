package interleave.internal.model;

import interleave.history.Op;
import org.jspecify.annotations.Nullable;

/**
 * A place where one actor stands between two steps.
 *
 * @param id numbers the actor's nodes
 * @param form the same for nodes that differ only in which shared objects they refer to
 * @param op the call that it is in or about to make; null if it is done or not yet started
 * @param starts whether the next step is the first of a call
 * @param looping whether it is in a loop or may have to wait. Only such nodes lie on a cycle
 * @param resting whether a fair scheduler may leave it here: it is done, or has not called lock()
 * @param inside whether it holds the lock under test
 * @param spot identifies the variable that the next step accesses, or is {@link #NOWHERE}
 * @param limit why the thread could not be followed any further, if it could not
 */
public record Node(
    int actor,
    int id,
    int form,
    @Nullable Op op,
    boolean starts,
    boolean looping,
    boolean resting,
    boolean inside,
    long spot,
    boolean writes,
    boolean plain,
    @Nullable String limit,
    Memo memo) {
  public static final long NOWHERE = -1;

  /** A spot below this is the same variable in every state. */
  public static final long PLACES = 1 << 28;

  public boolean done() {
    return op == null;
  }

  /** Whether both are about to access one variable, one to write it, and one unsynchronized. */
  public boolean racesWith(Node other) {
    return spot == other.spot
        && spot != NOWHERE
        && (writes || other.writes)
        && (plain || other.plain);
  }
}
