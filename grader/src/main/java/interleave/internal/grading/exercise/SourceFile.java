package interleave.internal.grading.exercise;

import interleave.internal.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Java file's name and decoded text. Its main class is the one with the file's name. */
public record SourceFile(String name, String text) {
  public static final int MAX_BYTES = 256 * 1024;

  public static SourceFile read(Path file) {
    String name = file.getFileName().toString();
    if (!Files.isRegularFile(file)) {
      throw new Rejected("There is no file " + name + ".");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(name, in);
    } catch (IOException e) {
      throw new Rejected("Cannot read " + name + ": " + e.getMessage());
    }
  }

  /** Reads no further than the size limit, whatever the stream claims to hold. */
  public static SourceFile read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new Rejected(name + " is larger than " + MAX_BYTES / 1024 + " KiB.");
    }
    StringWriter text = new StringWriter();
    TextFiles.open(new ByteArrayInputStream(bytes)).transferTo(text);
    return new SourceFile(name, text.toString().replaceAll("\\r+\\n|\\r", "\n"));
  }

  public String className() {
    return name.substring(0, name.length() - ".java".length());
  }

  /** Whether the two differ in white space at most. */
  public boolean sameAs(SourceFile other) {
    return text.replaceAll("\\s+", "").equals(other.text.replaceAll("\\s+", ""));
  }
}
