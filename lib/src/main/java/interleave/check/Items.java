package interleave.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The immutable contents of a queue or a stack. Versions share their items, so a search can keep a
 * million states of a long queue, and each step costs O(log n) at most.
 */
final class Items {
  static final Items NONE = new Items(new Link(), 0, 0);

  private static final int BASE = 0x9E3779B1;

  /** The items are the last {@code size} links of the chain that ends here. */
  private final Link newest;

  private final int size;

  /** The items' hash codes as the digits of a number in {@link #BASE}, oldest first. */
  private final int hash;

  /** A link also points far back, after Myers's random-access stack (1983). */
  private static final class Link {
    final @Nullable Object item;
    final int depth;
    final Link previous;
    final Link far;

    Link() {
      item = null;
      depth = 0;
      previous = this;
      far = this;
    }

    Link(@Nullable Object item, Link previous) {
      this.item = item;
      this.depth = previous.depth + 1;
      this.previous = previous;
      Link hop = previous.far;
      this.far = previous.depth - hop.depth == hop.depth - hop.far.depth ? hop.far : previous;
    }
  }

  private Items(Link newest, int size, int hash) {
    this.newest = newest;
    this.size = size;
    this.hash = hash;
  }

  int size() {
    return size;
  }

  Items plus(@Nullable Object item) {
    return new Items(new Link(item, newest), size + 1, hash * BASE + Objects.hashCode(item));
  }

  @Nullable Object newest() {
    return newest.item;
  }

  @Nullable Object oldest() {
    int depth = newest.depth - size + 1;
    Link link = newest;
    while (link.depth > depth) {
      link = link.far.depth >= depth ? link.far : link.previous;
    }
    return link.item;
  }

  Items withoutNewest() {
    // An odd number to the power 2^31 - 1 is its inverse modulo 2^32.
    int rest = (hash - Objects.hashCode(newest())) * power(Integer.MAX_VALUE);
    return size == 1 ? NONE : new Items(newest.previous, size - 1, rest);
  }

  Items withoutOldest() {
    int rest = hash - Objects.hashCode(oldest()) * power(size - 1);
    return size == 1 ? NONE : new Items(newest, size - 1, rest);
  }

  private static int power(int exponent) {
    int result = 1;
    for (int square = BASE, bits = exponent; bits > 0; square *= square, bits >>= 1) {
      result *= (bits & 1) == 1 ? square : 1;
    }
    return result;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A shared link ends the comparison early.
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Items that) || size != that.size || hash != that.hash) {
      return false;
    }
    Link a = newest;
    Link b = that.newest;
    for (int i = 0; i < size && a != b; i++, a = a.previous, b = b.previous) {
      if (!Objects.equals(a.item, b.item)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return hash + size;
  }

  /** The items, oldest first. */
  @Override
  public String toString() {
    List<String> shown = new ArrayList<>();
    for (Link link = newest; shown.size() < size; link = link.previous) {
      shown.add(Values.show(link.item));
    }
    Collections.reverse(shown);
    return shown.toString();
  }
}
