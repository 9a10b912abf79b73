package selftest;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.run.LazyMarker;
import interleave.internal.grading.run.Marker;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Suite;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** An exercise whose answers are text, graded on whatever a test puts into its methods. */
record Graded(Exercise exercise, Suite suite) {
  private static final Pattern METHOD = Pattern.compile("public String (\\w+)\\(\\)");

  static Graded named(String name) {
    Exercise exercise = Kit.find().exercise(name);
    return new Graded(exercise, Suite.compile(exercise));
  }

  List<String> methods() {
    return METHOD.matcher(exercise.stub().text()).results().map(found -> found.group(1)).toList();
  }

  /** The methods that are left out give no answer. */
  Result grade(Map<String, String> answers) {
    return grade(method -> answers.getOrDefault(method, ""));
  }

  Result grade(UnaryOperator<String> answerOf) {
    return Marker.grade(suite, answer(answerOf));
  }

  /** Quicker than {@link #grade}. It throws if the answer does not compile. */
  int score(UnaryOperator<String> answerOf) {
    return new LazyMarker(suite, answer(answerOf)).score();
  }

  /** With an import of its own, a file is spared the fifty that a cell has. */
  private SourceFile answer(UnaryOperator<String> answerOf) {
    String body =
        methods().stream()
            .map(m -> "public String %s() { return %s; }".formatted(m, literal(answerOf.apply(m))))
            .collect(joining("\n"));
    SourceFile stub = exercise.stub();
    String text =
        "import java.lang.String; public class %s {\n%s\n}".formatted(stub.className(), body);
    return new SourceFile(stub.name(), text);
  }

  private static String literal(String text) {
    return new Gson().toJson(text);
  }
}
