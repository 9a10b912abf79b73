package interleave.internal.grading.intake;

import interleave.internal.grading.exercise.Rejected;
import java.io.InputStream;

/** What one student's upload may cost. Going beyond a limit throws {@link Rejected}. */
final class Limits {
  /** Files of all kinds, those of a Python environment included. */
  static final int LISTED = 200_000;

  private static final int ARCHIVE_MIB = 256;
  private static final int DEPTH = 4;
  private static final int ARCHIVES = 100;
  private static final int FILES = 20_000;
  private static final int PATH_CHARS = 1024;
  private static final int CONTENT_MIB = 256;
  private static final int UNPACKED_MIB = 1024;
  private static final String TOO_LARGE = "An archive may have at most " + ARCHIVE_MIB + " MiB.";

  private int listed;
  private int files;
  private int archives;
  private long unpacked;

  /** Counts a file or folder, even one that is passed over. */
  void list() {
    if (++listed > LISTED) {
      throw new Rejected("An upload may list at most " + LISTED + " files.");
    }
  }

  /** Counts a file that is looked at. */
  void look() {
    if (++files > FILES) {
      throw new Rejected("An upload may hold at most " + FILES + " files.");
    }
  }

  /** Counts an archive, which is inside {@code depth} others. */
  void enter(int depth, long size) {
    if (depth >= DEPTH) {
      throw new Rejected("Archives may be nested at most " + DEPTH + " deep.");
    }
    if (++archives > ARCHIVES) {
      throw new Rejected("An upload may hold at most " + ARCHIVES + " archives.");
    }
    if (size > (long) ARCHIVE_MIB << 20) {
      throw new Rejected(TOO_LARGE);
    }
  }

  /** For an archive whose size may be a lie. */
  static InputStream oneArchive(InputStream in) {
    return new Rationed(in, (long) ARCHIVE_MIB << 20, TOO_LARGE);
  }

  static void checkPath(String path) {
    if (path.length() > PATH_CHARS) {
      throw new Rejected("A path in an archive may have at most " + PATH_CHARS + " characters.");
    }
  }

  /** For what an archive says that it holds, apart from what is passed over. */
  static void checkContents(long files, double bytes) {
    if (files > FILES || bytes > CONTENT_MIB * 1024.0 * 1024) {
      throw new Rejected(
          "An archive may hold at most %d files and %d MiB.".formatted(FILES, CONTENT_MIB));
    }
  }

  /** Counts bytes that really are unpacked, whatever their archive says. */
  void unpack(long bytes) {
    unpacked += Math.min(Math.max(0, bytes), Integer.MAX_VALUE);
    if (unpacked > (long) UNPACKED_MIB << 20) {
      throw new Rejected("An upload may unpack to at most " + UNPACKED_MIB + " MiB.");
    }
  }

  /** The same bytes, counted as they are read. */
  InputStream metered(InputStream in) {
    return new Counted(in) {
      @Override
      void count(int bytes) {
        unpack(bytes);
      }
    };
  }
}
