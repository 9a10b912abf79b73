package interleave.internal.grading.intake;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * When a file was saved, as far as its upload tells.
 *
 * @param part what it was handed in as, or in
 * @param places the archives around it, outermost first, and then the file itself
 */
record Saved(Part part, List<Place> places) {
  /** A zip's times have a grain of 2 seconds, and copying a folder spreads them over a few. */
  private static final Duration PACKING = Duration.ofSeconds(10);

  /** Downloading, unpacking and cloning give files new times that are close to each other. */
  private static final Duration COPYING = Duration.ofMinutes(1);

  private static final Duration ANY_ZONE = Duration.ofHours(14);

  /** Tools that keep no times write 1970 or 1980. */
  private static final Instant EARLIEST = Instant.parse("1990-01-01T00:00:00Z");

  /**
   * A file's time.
   *
   * @param zoned false if it was written without a zone, and is read in this machine's
   * @param copied whether it is on disk or in the class's zip, not in a student's own archive
   */
  record Stamp(Instant time, boolean zoned, boolean copied) {
    static final Stamp NONE = new Stamp(Instant.EPOCH, true, true);

    private boolean isAfter(Stamp other) {
      return isAfter(other, copied || other.copied ? COPYING : PACKING);
    }

    private boolean isAfter(Stamp other, Duration by) {
      return other.time.isAfter(EARLIEST) && Duration.between(other.time, time).compareTo(by) >= 0;
    }
  }

  /** A file or archive, by its path in the upload. */
  record Place(String path, Stamp stamp) {}

  /** Of a file in this archive, or in this part. */
  Saved inside(String path, Stamp stamp) {
    return new Saved(
        part, Stream.concat(places.stream(), Stream.of(new Place(path, stamp))).toList());
  }

  /** 1 for a file that is in none of the student's archives. */
  int depth() {
    return places.size();
  }

  /** Whether the platform tells that this was handed in after the other. */
  boolean isHandedInAfter(Saved other) {
    return part.isAfter(other.part);
  }

  /** Whether anything tells that this is the later one. Often neither of two is. */
  boolean isAfter(Saved other) {
    if (isHandedInAfter(other) || other.isHandedInAfter(this)) {
      return isHandedInAfter(other);
    }
    int last = Math.min(places.size(), other.places.size()) - 1;
    int fork = 0;
    while (fork < last && places.get(fork).equals(other.places.get(fork))) {
      fork++;
    }
    // These two lie side by side, so they have one clock. If they are alike, it shows only when
    // they were put there, and a time is worth something only further in.
    Stamp outer = places.get(fork).stamp();
    Stamp otherOuter = other.places.get(fork).stamp();
    if (fork == last && !outer.isAfter(otherOuter) && !otherOuter.isAfter(outer)) {
      return false;
    }
    Stamp own = places.get(places.size() - 1).stamp();
    Stamp otherOwn = other.places.get(other.places.size() - 1).stamp();
    return own.isAfter(otherOwn)
        && (own.zoned() == otherOwn.zoned()
            || outer.isAfter(otherOuter)
            || own.isAfter(otherOwn, ANY_ZONE));
  }
}
