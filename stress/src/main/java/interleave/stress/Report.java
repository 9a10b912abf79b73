package interleave.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.infra.StateCase;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.TestInfo;
import org.openjdk.jcstress.infra.collectors.TestResult;

/**
 * jcstress's results as lines of tab-separated fields, so that the parent JVM needs none of its
 * classes. The first field is {@code outcome}, {@code skipped}, {@code error} or {@code misuse}.
 */
final class Report {
  private static final int MESSAGE_LINES = 4;

  private final List<String> lines = new ArrayList<>();

  List<String> lines() {
    return lines;
  }

  void misuse(String message) {
    line("misuse", message);
  }

  /** Adds up one test's results over all JVM configurations. */
  void add(String name, TestInfo test, Collection<TestResult> results, boolean hadCores) {
    Map<String, Long> counts = new TreeMap<>();
    test.cases().forEach(declared -> counts.put(declared.matchPattern(), 0L));
    for (TestResult result : results) {
      if (result.getName().equals(test.name())) {
        result.getStateKeys().forEach(key -> counts.merge(key, result.getCount(key), Long::sum));
        if (result.status() != Status.NORMAL) {
          line("error", name + " ended with " + result.status() + ": " + messages(result));
        }
      }
    }
    counts.forEach((state, count) -> outcome(name, test, state, count));
    if (!hadCores) {
      line("skipped", name);
    } else if (counts.values().stream().allMatch(count -> count == 0)) {
      line("error", name + " was never executed.");
    }
  }

  private void outcome(String name, TestInfo test, String state, long count) {
    StateCase declared =
        test.cases().stream().filter(c -> c.matches(state)).findFirst().orElse(test.unmatched());
    line("outcome", name, state, "" + count, word(declared.expect()), declared.description());
  }

  /** An outcome that a test did not foresee is forbidden. */
  private static String word(Expect expect) {
    return switch (expect) {
      case ACCEPTABLE -> "acceptable";
      case ACCEPTABLE_INTERESTING -> "interesting";
      default -> "forbidden";
    };
  }

  private static String messages(TestResult result) {
    return Stream.concat(result.getMessages().stream(), result.getVmErr().stream())
        .limit(MESSAGE_LINES)
        .collect(Collectors.joining(" "));
  }

  private void line(String... fields) {
    lines.add(
        Arrays.stream(fields)
            .map(field -> field.replaceAll("\\s+", " "))
            .collect(Collectors.joining("\t")));
  }
}
