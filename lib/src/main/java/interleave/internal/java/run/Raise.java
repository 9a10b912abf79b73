package interleave.internal.java.run;

import interleave.internal.java.heap.Obj;

/** An exception of the explored program, on its way to the interpreter's handlers. */
public final class Raise extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final transient Obj thrown;

  public Raise(Obj thrown) {
    super(null, null, false, false);
    this.thrown = thrown;
  }
}
