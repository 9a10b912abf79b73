package interleave.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A run of pip that failed, and what its log says of the cause. */
final class PipFailure extends Exception {
  private static final long serialVersionUID = 1;

  private static final Pattern ERROR = Pattern.compile("(?i)error: .*|[\\w.]+Error: .*");
  private static final Pattern NETWORK =
      Pattern.compile(
          "(?i)connection ?(broken|error|reset|refused|aborted)|failed to connect|timed out"
              + "|ProxyError|Max retries exceeded|IncompleteRead|incomplete-download");

  private final boolean changedNothing;

  PipFailure(String purpose, int status, List<String> lines, Path log) {
    super("pip could not install %s: %s (see %s).".formatted(purpose, cause(status, lines), log));
    // Status 1 is pip's own refusal. After a signal, the log may lack its last lines.
    changedNothing =
        status == 1 && lines.stream().noneMatch(line -> line.startsWith("Installing collected"));
  }

  /** Whether pip is known to have stopped before it touched any package. */
  boolean changedNothing() {
    return changedNothing;
  }

  UserError toUserError() {
    return new UserError(String.valueOf(getMessage()));
  }

  private static String cause(int status, List<String> lines) {
    List<String> last = sinceLastProgress(lines);
    List<String> errors =
        last.stream().map(String::strip).filter(line -> ERROR.matcher(line).matches()).toList();
    if (errors.isEmpty()) {
      return "it ended with status " + status + " and gave no reason";
    }
    String error = errors.get(errors.size() - 1);
    boolean foundNothing = errors.stream().anyMatch(line -> line.contains("from versions: none"));
    // Warnings explain only an index that gave no answer. Otherwise pip got past them.
    String evidence = String.join("\n", foundNothing ? last : errors);
    if (evidence.contains("CERTIFICATE_VERIFY_FAILED")) {
      return "it does not trust the package index's certificate; set PIP_CERT to your network's";
    }
    if (NETWORK.matcher(evidence).find()) {
      return "it could not reach the package index; check the network and run the command again";
    }
    // A conflict ends in a link to pip's manual, and the line before it names the packages.
    String reason = error.contains("ResolutionImpossible") ? errors.get(0) : error;
    return reason.replaceFirst("(?i)^error: ", "").replaceFirst("\\.$", "");
  }

  private static List<String> sinceLastProgress(List<String> lines) {
    int start = lines.size();
    while (start > 0 && !lines.get(start - 1).matches("(Installing collected|Collecting) .*")) {
      start--;
    }
    return lines.subList(start, lines.size());
  }
}
