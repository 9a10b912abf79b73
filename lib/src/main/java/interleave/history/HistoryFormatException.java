package interleave.history;

/** Text that is not a history. The message gives the file, the line and the cause. */
public final class HistoryFormatException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  HistoryFormatException(String message) {
    super(message);
  }
}
