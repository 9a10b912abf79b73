package interleave.internal.java.heap;

import interleave.internal.java.classes.Klass;
import interleave.internal.model.Interner;
import interleave.internal.model.Tuples;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The frozen forms that one part of the state has had, numbered. A piece is a shape and the numbers
 * of the shared objects that it refers to, so that renumbering need not look at the shape.
 */
public final class Pieces {
  /** Stands in a shape for the piece's next reference to a numbered object. */
  record Reference(Klass klass) {}

  /** Tokens, compared one by one. */
  static final class Shape {
    final Object[] tokens;
    private final int hash;

    Shape(Object[] tokens) {
      this.tokens = tokens;
      int mixed = 0;
      for (Object token : tokens) {
        mixed = Integer.rotateLeft((mixed + Objects.hashCode(token)) * 0x9E3779B1, 13);
      }
      hash = mixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shape that && that.hash == hash && Arrays.equals(that.tokens, tokens);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final Interner<Shape> shapes = new Interner<>();
  private final Tuples pieces = new Tuples();
  private int[] scratch = new int[8];
  private long words;
  private boolean refers;

  /** {@code tuple} has the references from index 1 on. */
  int id(Object[] tokens, int[] tuple, int length) {
    int known = shapes.size();
    tuple[0] = shapes.id(new Shape(tokens));
    words += shapes.size() == known ? 0 : 40L + 2L * tokens.length;
    refers |= length > 1;
    return pieces.id(tuple, length);
  }

  Object[] tokens(int piece) {
    return shapes.get(pieces.get(piece)[0]).tokens;
  }

  /** The shape's number, and then the references. */
  public int[] tuple(int piece) {
    return pieces.get(piece);
  }

  /** Whether any piece so far refers to a numbered object. */
  public boolean refers() {
    return refers;
  }

  /** Whether two pieces refer to the same objects in the same order. */
  public boolean sameReferences(int one, int other) {
    int[] a = tuple(one);
    int[] b = tuple(other);
    return Arrays.equals(a, 1, a.length, b, 1, b.length);
  }

  /** The same piece, with each reference r replaced by {@code numbers[r]}. */
  int renumbered(int piece, int[] numbers) {
    int[] tuple = pieces.get(piece);
    if (tuple.length > scratch.length) {
      scratch = new int[2 * tuple.length];
    }
    boolean changed = false;
    for (int i = 1; i < tuple.length; i++) {
      scratch[i] = numbers[tuple[i]];
      changed |= scratch[i] != tuple[i];
    }
    scratch[0] = tuple[0];
    return changed ? pieces.id(scratch, tuple.length) : piece;
  }

  public long bytes() {
    return 4 * words + pieces.bytes();
  }
}
