package interleave.internal.grading.report;

import interleave.internal.Markup;

/** Keeps what students wrote, and what they named their files, mere text in every format. */
public final class Escape {
  private Escape() {}

  /** Without control characters, which a terminal would obey and XML cannot hold. */
  public static String plain(String text) {
    return text.replaceAll("[[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\u202A-\\u202E]&&[^\\n\\t]]", "\uFFFD");
  }

  /** The same, on one line. */
  public static String line(String text) {
    return plain(text).replaceAll("[\\n\\t]", " ");
  }

  /** For HTML and XML, in an element or an attribute. */
  static String markup(String text) {
    return Markup.escape(plain(text));
  }

  /** A quoted CSV field. A leading apostrophe keeps a spreadsheet from reading a formula. */
  static String csv(String text) {
    String field = line(text);
    boolean formula = field.strip().matches("(?s)[=+\\-@＝＋－＠].*");
    return "\"" + (formula ? "'" : "") + field.replace("\"", "\"\"") + "\"";
  }
}
