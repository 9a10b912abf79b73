package interleave.internal.java.heap;

import interleave.internal.Listing;
import interleave.internal.java.classes.Code;
import interleave.internal.java.classes.Origin;
import interleave.internal.java.classes.Routine;
import interleave.internal.model.Position;
import org.jspecify.annotations.Nullable;

/** One running method. While it calls another, it stays at the instruction that calls. */
public final class Frame {
  /** A modelled method has its arguments, then this many slots for its own use. */
  private static final int SPARE = 2;

  public final Routine routine;

  /** Null if a model stands in for the method. */
  public final @Nullable Code code;

  /** The locals, and above them the operand stack, on which a long takes one slot. */
  public final Object[] slots;

  public int pc;
  public int top;

  /** Whether an attempt of a wait began here since the last step. Not part of a state. */
  public boolean attempting;

  public Frame(Routine routine, @Nullable Code code) {
    this.routine = routine;
    this.code = code;
    top = code == null ? routine.takes.length + SPARE : code.locals;
    slots = new Object[top + 1 + (code == null ? 0 : code.stack)];
  }

  /** Whether the slot can still matter. */
  public boolean isLive(int slot) {
    return code == null || slot >= code.locals || code.live(pc).get(slot);
  }

  /** Its line, if it is in code that a reader wants to see. */
  public @Nullable Position position() {
    if (code == null || routine.owner.origin != Origin.USER || routine.isSynthetic()) {
      return null;
    }
    Listing listing = routine.owner.listing();
    int line = code.instructions[pc].line - listing.offset();
    return line < 1 ? null : new Position(listing, line);
  }
}
