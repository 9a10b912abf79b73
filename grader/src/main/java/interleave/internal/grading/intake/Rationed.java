package interleave.internal.grading.intake;

import interleave.internal.grading.exercise.Rejected;
import java.io.InputStream;

/** A stream that throws {@link Rejected} when more is read from it than is allowed. */
final class Rationed extends Counted {
  private final String reason;
  private long left;

  Rationed(InputStream in, long bytes, String reason) {
    super(in);
    this.left = bytes;
    this.reason = reason;
  }

  /** From now on. */
  void allow(long bytes) {
    left = bytes;
  }

  @Override
  void count(int bytes) {
    left -= bytes;
    if (left < 0) {
      throw new Rejected(reason);
    }
  }
}
