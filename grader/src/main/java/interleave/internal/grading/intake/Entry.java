package interleave.internal.grading.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A file in an archive. */
record Entry(String name, long size, Saved.Stamp stamp, Bytes bytes) implements Node {

  /** Opens a file's bytes. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  @Override
  public boolean isFolder() {
    return false;
  }

  @Override
  public List<Node> children() {
    return List.of();
  }

  @Override
  public InputStream open() throws IOException {
    return bytes.open();
  }
}
