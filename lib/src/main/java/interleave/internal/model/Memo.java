package interleave.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The moves known to leave a node, as a decision tree over what the step reads. With it a search
 * seldom runs the program's code.
 */
public final class Memo {
  private static final int DIRECT = 64;
  private static final Memo[] NONE = {};

  /** At a leaf. */
  public Move @Nullable [] moves;

  /** Otherwise the part of the state that decides, in the machine's own numbering. */
  public int key;

  private Memo[] near = NONE;
  private @Nullable Map<Integer, Memo> far;

  /** Whether the tree goes on from here. */
  public boolean branches() {
    return near.length > 0 || far != null;
  }

  public @Nullable Memo child(int content) {
    if (content < near.length) {
      return near[content];
    }
    return far == null ? null : far.get(content);
  }

  /** The child for this content, made if need be. */
  public Memo grow(int decidingKey, int content) {
    key = decidingKey;
    Memo child = child(content);
    if (child != null) {
      return child;
    }
    child = new Memo();
    if (content >= DIRECT) {
      if (far == null) {
        far = new HashMap<>();
      }
      far.put(content, child);
    } else {
      if (content >= near.length) {
        near = Arrays.copyOf(near, content + 1);
      }
      near[content] = child;
    }
    return child;
  }
}
