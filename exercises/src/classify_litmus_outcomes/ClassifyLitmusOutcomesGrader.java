package classify_litmus_outcomes;

import interleave.check.Consistency;
import interleave.check.Specs;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.History;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** The checker knows the answers, so that this file can be handed out. */
class ClassifyLitmusOutcomesGrader extends Grader {
  @Test
  @Points(2)
  @DisplayName("Program a")
  void programA() {
    outcomes("a", 2, "x? y=1|y? x=1");
  }

  @Test
  @Points(2)
  @DisplayName("Program b")
  void programB() {
    outcomes("b", 2, "x=1 y=1 x=2|x? y?");
  }

  @Test
  @Points(3)
  @DisplayName("Program c")
  void programC() {
    outcomes("c", 2, "x=1 y=2 y?|y=1 x=2 x?");
  }

  @Test
  @Points(3)
  @DisplayName("Program d")
  void programD() {
    outcomes("d", 3, "x=1|x? y=1|y? x?");
  }

  /** In a program, | splits the threads, x=1 is a write, and x? is the next read. */
  private void outcomes(String name, int reads, String program) {
    String answer = ask(name);
    List<String> listed = List.of(answer.strip().split("[\\s,;]+"));
    for (String outcome : listed) {
      require(
          outcome.matches("[012]{" + reads + "}"),
          "An outcome of %s is %d digits, each 0, 1 or 2. \"%s\" is not one."
              .formatted(name, reads, outcome));
    }
    for (String outcome : candidates(reads)) {
      boolean claimed = listed.contains(outcome);
      String what =
          "In program %s you %s %s".formatted(name, claimed ? "list" : "leave out", outcome);
      agrees(
          what,
          claimed,
          Consistency.SEQUENTIAL.check(history(program, outcome), Specs.register(0)));
    }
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
