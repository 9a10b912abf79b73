package interleave.internal.grading.classroom;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.intake.Submission;
import interleave.internal.grading.report.Escape;
import interleave.internal.grading.report.TextReport;
import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What run_autograder runs: grades submission/ with source/, into results/results.json. */
final class Autograder {
  private Autograder() {}

  /** The one argument is the folder that holds those three. */
  public static void main(String[] args) throws IOException {
    Path root = Path.of(args[0]);
    List<Exercise> exercises = new Kit(root.resolve("source")).exercises();
    Submission submission = Submission.read(root.resolve("submission"), exercises);
    List<Result> results = new ArrayList<>();
    try (Sandbox sandbox = new Sandbox()) {
      for (Exercise exercise : exercises) {
        Suite suite = Suite.compile(exercise);
        try {
          results.add(
              sandbox.grade(
                  exercise, submission.candidates(exercise).get(0).source(), () -> suite));
        } catch (Rejected e) {
          results.add(Result.zero(suite, e.reason()));
        }
      }
    }
    JsonObject json = json(submission.notes(), results);
    TextFiles.write(root.resolve("results/results.json"), out -> out.write(json + "\n"));
  }

  private static JsonObject json(List<String> notes, List<Result> results) {
    List<String> output = new ArrayList<>(notes);
    JsonArray tests = new JsonArray();
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      for (int j = 0; j < result.marks().size(); j++) {
        tests.add(test((i + 1) + "." + (j + 1), result, result.marks().get(j)));
      }
      if (result.marks().stream().anyMatch(Mark::hidden)) {
        output.add(result.exercise() + " has hidden scenarios, shown once grades are published.");
      }
    }
    JsonObject json = new JsonObject();
    json.addProperty("score", results.stream().mapToInt(Result::score).sum());
    json.addProperty("output", Escape.plain(String.join("\n", output)));
    json.addProperty("output_format", "text");
    json.addProperty("stdout_visibility", "hidden");
    json.add("tests", tests);
    return json;
  }

  private static JsonObject test(String number, Result result, Mark mark) {
    JsonObject test = new JsonObject();
    test.addProperty("number", number);
    test.addProperty("name", result.exercise() + ": " + mark.title());
    test.addProperty("score", mark.score());
    test.addProperty("max_score", mark.points());
    test.addProperty("status", mark.passed() ? "passed" : "failed");
    test.addProperty("output", TextReport.explanation(result, mark));
    test.addProperty("output_format", "text");
    test.addProperty("visibility", mark.hidden() ? "after_published" : "visible");
    return test;
  }
}
