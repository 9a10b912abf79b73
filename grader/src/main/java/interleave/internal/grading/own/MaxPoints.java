package interleave.internal.grading.own;

import interleave.internal.Lexed;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.run.Suite;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an exercise is worth. Compiling its graders takes far longer than reading them. */
public final class MaxPoints {
  private static final Pattern POINTS =
      Pattern.compile("\\bPoints\\s*\\((?:\\s*(?:value\\s*=\\s*)?(0|[1-9]\\d{0,5})\\s*[,)])?");

  private MaxPoints() {}

  public static int of(Exercise exercise) {
    int sum = 0;
    for (Path grader :
        Stream.concat(Stream.of(exercise.grader()), exercise.hidden().stream()).toList()) {
      Matcher points = POINTS.matcher(Lexed.of(SourceFile.read(grader).text()).bare());
      while (points.find()) {
        if (points.group(1) == null) { // Not a plain number.
          return Suite.compile(exercise).items().stream().mapToInt(Suite.Item::points).sum();
        }
        sum += Integer.parseInt(points.group(1));
      }
    }
    return sum;
  }
}
