package interleave.history;

import java.io.StringReader;

final class Formats {
  private Formats() {}

  static History parse(String text) {
    return TypedReader.read(new Input(new StringReader(text), null));
  }
}
