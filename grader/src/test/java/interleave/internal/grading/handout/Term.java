package interleave.internal.grading.handout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import interleave.grader.Fixture;
import interleave.internal.grading.classroom.Handout;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Starter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An instructor's kit of two exercises and a lesson, and the handouts made from it. */
final class Term {
  static final String LESSON = "notebooks/1/lesson.ipynb";
  static final String SPIN = "exercises/src/spin/";

  final Path dir;
  final Kit kit;
  List<String> notes = List.of();
  private int handouts;

  Term(Path dir) throws IOException {
    this.dir = dir;
    this.kit = Fixture.kit(dir.resolve("kit"), "spin", "twirl");
    write("course", "launcher 1");
    write("docs/homework.md", "manual 1");
    write("runtime/lib/interleave.jar", "jar 1");
    save(kit.home().resolve("notebooks/index.ipynb"), text("i", "[Lesson](1/lesson.ipynb)"));
    save(
        kit.home().resolve(LESSON),
        text("intro", "Try [spin](../../exercises/src/spin/README.md)."),
        code("demo", "int a = 1;"),
        starter("spin"),
        text("next", "Then [twirl](../../exercises/src/twirl/README.md#twirl)."),
        starter("twirl"));
  }

  Path write(String path, String text) throws IOException {
    return Fixture.write(kit.home().resolve(path), text);
  }

  Path handOut(String... only) throws IOException {
    return handOut(List.of(only), List.of());
  }

  /** Each is dated a day after the one before. */
  Path handOut(List<String> only, List<String> lectures) throws IOException {
    Path target = dir.resolve("handout " + ++handouts);
    notes =
        new Handout(kit, kit.select(only), kit.home().resolve("runtime"), List.of("course"))
            .write(target, lectures);
    Files.delete(target.resolve(Manifest.FILE));
    Manifest.write(target, Instant.ofEpochSecond(86_400L * handouts));
    return target;
  }

  Cell starter(String name) {
    Cell cell = code(name, Starter.cell(kit.exercise(name)));
    cell.setNote("exercise", name);
    return cell;
  }

  static Cell text(String id, String source) {
    Cell cell = Cell.markdown(source);
    cell.setId(id);
    return cell;
  }

  static Cell code(String id, String source) {
    Cell cell = text(id, source);
    cell.json().addProperty("cell_type", "code");
    cell.json().add("outputs", new JsonArray());
    cell.json().add("execution_count", JsonNull.INSTANCE);
    return cell;
  }

  static void save(Path file, Cell... cells) throws IOException {
    Fixture.write(file, "{\"cells\":[],\"metadata\":{},\"nbformat\":4,\"nbformat_minor\":5}");
    Ipynb notebook = open(file);
    notebook.setCells(List.of(cells));
    Files.write(file, notebook.bytes());
  }

  static Ipynb open(Path file) throws IOException {
    return Pages.notebook(file, file.toString());
  }

  static Cell cell(Ipynb notebook, String id) {
    return notebook.cells().stream().filter(cell -> cell.id().equals(id)).findFirst().orElseThrow();
  }

  static String source(Path file, String id) throws IOException {
    return cell(open(file), id).source();
  }

  static void type(Path file, String id, String source) throws IOException {
    Ipynb notebook = open(file);
    cell(notebook, id).setSource(source);
    Files.write(file, notebook.bytes());
  }

  static void append(Path file, String text) throws IOException {
    Files.writeString(file, text, StandardOpenOption.APPEND);
  }

  static String update(Path handout, Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    new Update(handout, folder).run(false, lines::add);
    return String.join("\n", lines);
  }

  /** Every file but the lock, by its path. */
  static Map<String, String> contents(Path root) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(Tree.path(root, file), Files.readString(file, ISO_8859_1));
      }
    }
    contents.remove(".course/update.lock");
    return contents;
  }

  static Path restore(Map<String, String> contents, Path root) throws IOException {
    for (Map.Entry<String, String> file : contents.entrySet()) {
      Files.createDirectories(root.resolve(Tree.folderOf(file.getKey())));
      Files.writeString(root.resolve(file.getKey()), file.getValue(), ISO_8859_1);
    }
    return root;
  }
}
