package interleave.bench;

import java.util.Locale;

/** Prints a suite's results as they come, as the rows of a Markdown table. */
final class Report {
  private boolean inTable;

  /** Our time beside a peer's time for the same work. */
  void versus(String work, double seconds, String peer, double peerSeconds) {
    String ratio =
        peerSeconds >= seconds
            ? times(peerSeconds / seconds) + " faster"
            : times(seconds / peerSeconds) + " slower";
    row(work, time(seconds), peer + ": " + time(peerSeconds), ratio);
  }

  /** A row of any other kind. */
  void row(String work, String ours, String peer, String ratio) {
    if (!inTable) {
      inTable = true;
      System.out.println("| Work | Interleave | Beside | Ratio |");
      System.out.println("|---|---|---|---|");
    }
    System.out.println(
        "| " + String.join(" | ", work.replace("|", "\\|"), ours, peer, ratio) + " |");
  }

  /** A remark, such as why something was skipped. */
  void notice(String text) {
    System.out.println((inTable ? "\n" : "") + text + "\n");
    inTable = false;
  }

  /** "12.3 ms", in whichever unit suits. */
  static String time(double seconds) {
    String[] units = {"s", "ms", "µs", "ns"};
    int unit = 0;
    double scaled = seconds;
    for (; scaled < 1 && unit < units.length - 1; unit++) {
      scaled *= 1000;
    }
    return figure(scaled) + " " + units[unit];
  }

  /** "1.25×". */
  static String times(double ratio) {
    return figure(ratio) + "×";
  }

  private static String figure(double value) {
    return String.format(
        Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }
}
