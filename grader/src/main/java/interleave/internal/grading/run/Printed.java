package interleave.internal.grading.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** Keeps the start of what an answer prints, and drops the rest as cheaply as it can. */
final class Printed extends PrintStream {
  private static final int MAX_BYTES = 4_000;

  private static final class Start extends ByteArrayOutputStream {
    @Override
    public synchronized void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) {
      super.write(bytes, from, Math.min(length, MAX_BYTES - count));
    }
  }

  private final Start start;

  Printed() {
    this(new Start());
  }

  private Printed(Start start) {
    super(start, true, UTF_8);
    this.start = start;
  }

  /** What was printed since the last call. */
  String take() {
    String text = start.toString(UTF_8) + (full() ? "\n… and more, which is not kept." : "");
    start.reset();
    return text;
  }

  private boolean full() {
    return start.size() >= MAX_BYTES;
  }

  @Override
  public void println(@Nullable String text) {
    if (!full()) {
      super.println(text);
    }
  }

  @Override
  public void print(@Nullable String text) {
    if (!full()) {
      super.print(text);
    }
  }
}
