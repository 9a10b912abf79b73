package interleave.internal.model;

import interleave.internal.Listing;
import org.jspecify.annotations.Nullable;

/** A line of source, counted from 1 in the listing's text. */
public record Position(Listing listing, int line) {
  /** The start of a message about this line; "" if there is no telling where it is. */
  public static String prefix(@Nullable Position position) {
    return position == null || position.listing.text().isEmpty() ? "" : position + ": ";
  }

  @Override
  public String toString() {
    return listing.name() + ", line " + line;
  }
}
