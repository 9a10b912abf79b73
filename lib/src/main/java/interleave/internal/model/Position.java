package interleave.internal.model;

import interleave.internal.Listing;

/** A line of source, counted from 1 in the listing's text. */
public record Position(Listing listing, int line) {
  @Override
  public String toString() {
    return listing.name() + ", line " + line;
  }
}
