package interleave.internal.grading.intake;

import java.io.IOException;
import java.io.InputStream;

/** A stream that tells how much is read from it or skipped. */
abstract class Counted extends InputStream {
  private final InputStream in;

  Counted(InputStream in) {
    this.in = in;
  }

  abstract void count(int bytes);

  @Override
  public int read() throws IOException {
    count(1);
    return in.read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int bytes = in.read(into, offset, length);
    count(Math.max(0, bytes));
    return bytes;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
