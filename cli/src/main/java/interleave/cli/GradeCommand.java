package interleave.cli;

import interleave.internal.grading.classroom.Checking;
import interleave.internal.grading.classroom.ClassGrading;
import interleave.internal.grading.classroom.OwnGrading;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "grade",
    mixinStandardHelpOptions = true,
    description = "Grade your answers, the reference solutions or a class's submissions.",
    footer =
        "%nExit status: 0 graded, whatever the score; 1 --check found a fault, or a submission"
            + " could not be graded; 2 bad input.")
final class GradeCommand extends HomeworkCommand {

  @Parameters(
      paramLabel = "EXERCISE",
      description = "An exercise's name, or a chapter's or notebook's number. Default: all.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--only",
      arity = "1..*",
      split = ",",
      paramLabel = "CHAPTER",
      description = "The same as naming them, and as for handout.")
  private List<String> only = new ArrayList<>();

  @Option(names = "--list", description = "List the exercises instead.")
  private boolean list;

  @Option(names = "--json", description = "Print only one JSON object per exercise and line.")
  private boolean json;

  @Option(names = "--solutions", description = "Grade the reference solutions.")
  private boolean solutions;

  @Option(
      names = "--submissions",
      paramLabel = "PATH",
      description =
          "Grade a class: the zip or folder that a learning platform gives, or a folder with a"
              + " folder or zip per student. Needs --out.")
  private @Nullable Path submissions;

  @Mixin private ClassFlags classFlags = new ClassFlags();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where reports go. A class's grading resumes from what is there.")
  private @Nullable Path out;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Submissions graded at once. Default: one per processor, up to 8.")
  private int jobs = Math.min(8, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--check",
      description = "For authors: test the graders on their solutions, stubs and wrong answers.")
  private boolean check;

  @Option(
      names = "--save-stub",
      description = "With --check: if it passes, save the answer file as the stub to hand out.")
  private boolean saveStub;

  @Option(
      names = "--mutants",
      negatable = true,
      description =
          "With --check: grade every mutant of the solutions, and fail if one is unaccounted for."
              + " Default: for a single exercise, try them briefly and only warn.")
  private @Nullable Boolean mutants;

  @Override
  int run(Kit kit, PrintWriter stdout) throws IOException {
    names = Stream.concat(names.stream(), only.stream()).toList();
    refuseMixtures();

    List<Exercise> exercises = kit.select(names);
    if (submissions != null && out != null) {
      ClassGrading grading = new ClassGrading(exercises, out, jobs, stderr()::println);
      return grading.run(submissions, classFlags.options(kit, names), stdout, json) ? 0 : 1;
    }
    if (check) {
      return new Checking(exercises, jobs, stdout).run(saveStub, mutants) ? 0 : 1;
    }
    OwnGrading grading = new OwnGrading(kit, exercises, stdout);
    if (list) {
      grading.list();
    } else {
      grading.grade(solutions, json, out);
    }
    return 0;
  }

  private void refuseMixtures() {
    if (Stream.of(list, solutions, check, submissions != null).filter(on -> on).count() > 1) {
      throw new UserError("Choose one of --list, --solutions, --submissions and --check.");
    }
    if ((list || check) && (json || out != null)) {
      throw new UserError("--json and --out go with grading, not with --list or --check.");
    }
    if (submissions != null && out == null) {
      throw new UserError("--submissions needs --out DIR, for the gradebook and the reports.");
    }
    if (submissions == null) {
      classFlags.refuseAny();
    }
    if (saveStub && (!check || names.isEmpty())) {
      throw new UserError("--save-stub needs --check and the exercise's name.");
    }
    if (mutants != null && !check) {
      throw new UserError("--mutants and --no-mutants go with --check.");
    }
    if (jobs < 1) {
      throw new UserError("--jobs must be at least 1, not " + jobs + ".");
    }
  }
}
