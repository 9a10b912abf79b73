package interleave.internal.grading.classroom;

import interleave.grader.Fixture;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.sheet.Csv;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An instructor's folder: a kit with spin in chapter 1 and twirl in 2, uploads and grades. */
final class Classroom {
  final Kit kit;
  final Path in;
  final Path out;
  final List<String> progress = new ArrayList<>();
  boolean named = true;
  boolean hidden = true;
  Optional<Set<String>> handedOut = Optional.empty();
  @Nullable Path sheet;
  @Nullable LocalDateTime due;

  Classroom(Path dir) throws IOException {
    kit = Fixture.kit(dir.resolve("kit"), "spin", "twirl");
    in = dir.resolve("in");
    out = dir.resolve("out");
  }

  void upload(String path, String text) throws IOException {
    Fixture.write(in.resolve(path), text);
  }

  /** Returns standard output. */
  String grade() throws IOException {
    progress.clear();
    StringWriter stdout = new StringWriter();
    ClassOptions options = new ClassOptions(named, handedOut, sheet, null, null, due, hidden);
    new ClassGrading(kit.exercises(), out, 1, progress::add)
        .run(in, options, new PrintWriter(stdout), false);
    return stdout.toString();
  }

  /** One column of the gradebook. */
  List<String> column(String title) throws IOException {
    Csv csv = Csv.read(out.resolve("gradebook.csv"), Optional::of).orElseThrow();
    Csv.Row header = csv.rows().get(0);
    return csv.below(header).stream().map(row -> row.cells().get(header.find(title))).toList();
  }
}
