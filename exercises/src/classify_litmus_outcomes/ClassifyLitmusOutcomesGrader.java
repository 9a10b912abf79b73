package classify_litmus_outcomes;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import interleave.check.Consistency;
import interleave.check.Specs;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.History;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** The checker knows the answers, so that this file can be handed out. */
class ClassifyLitmusOutcomesGrader extends Grader {
  private static final String ADVICE =
      "The grader does not say which outcome is missing or impossible. To test your lists, write out an interleaving for each outcome that you give. For each that you leave out, find the cycle in the order that its statements would need.";

  @Test
  @Points(4)
  @DisplayName("Programs a and b")
  void firstHalf() {
    Set<String> a = listed("a", 2);
    Set<String> b = listed("b", 2);
    require(
        a.equals(possible(2, "x? y=1|y? x=1")) && b.equals(possible(2, "x=1 y=1 x=2|x? y?")),
        "The lists for a and b are not both right. " + ADVICE);
  }

  @Test
  @Points(6)
  @DisplayName("Programs c and d")
  void secondHalf() {
    Set<String> c = listed("c", 2);
    Set<String> d = listed("d", 3);
    require(
        c.equals(possible(2, "x=1 y=2 y?|y=1 x=2 x?")) && d.equals(possible(3, "x=1|x? y=1|y? x?")),
        "The lists for c and d are not both right. " + ADVICE);
  }

  /** Reads "02 10", and also "{02, 10}", "(0, 2) or (1, 0)" and "r1=0 r2=2; r1=1 r2=0". */
  private Set<String> listed(String name, int reads) {
    String answer = ask(name);
    String digit = "[012]";
    String spelledOut =
        IntStream.rangeClosed(1, reads)
            .mapToObj(i -> "(?:r" + i + " )?" + digit + " ")
            .collect(joining());
    Pattern outcome = Pattern.compile(digit + "{" + reads + "} |" + spelledOut);
    Set<String> listed = new HashSet<>();
    String rest = words(answer);
    while (!rest.isEmpty()) {
      Matcher next = outcome.matcher(rest);
      require(
          next.lookingAt(),
          "An outcome of %s is %d digits, each 0, 1 or 2, with r1 first. There is none at \"%s\"."
              .formatted(name, reads, rest.strip()));
      listed.add(next.group().replaceAll("r\\d| ", ""));
      rest = rest.substring(next.end());
    }
    return listed;
  }

  /** The words and numbers that matter, each followed by one space. */
  private static String words(String answer) {
    String plain = Normalizer.normalize(answer, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return (plain + " ").replaceAll("(?:\\b(?:and|or)\\b|[^\\p{L}\\p{N}])++", " ").stripLeading();
  }

  /** In a program, | splits the threads, x=1 is a write, and x? is the next read. */
  private static Set<String> possible(int reads, String program) {
    return candidates(reads).stream()
        .filter(
            each -> Consistency.SEQUENTIAL.check(history(program, each), Specs.register(0)).holds())
        .collect(toSet());
  }

  private static List<String> candidates(int reads) {
    return reads == 0
        ? List.of("")
        : candidates(reads - 1).stream()
            .flatMap(start -> Stream.of(start + 0, start + 1, start + 2))
            .toList();
  }

  /** The threads' calls, one thread after another: sequential consistency ignores real time. */
  private static History history(String program, String outcome) {
    StringBuilder events = new StringBuilder();
    char thread = 'A';
    int read = 0;
    for (String statements : program.split("\\|", -1)) {
      for (String statement : statements.split(" ", -1)) {
        String field = thread + " " + statement.charAt(0);
        if (statement.endsWith("?")) {
          events.append(field + ".read()\n" + field + ":" + outcome.charAt(read++) + "\n");
        } else {
          events.append(field + ".write(" + statement.substring(2) + ")\n" + field + ":void\n");
        }
      }
      thread++;
    }
    return History.parse(events.toString());
  }
}
