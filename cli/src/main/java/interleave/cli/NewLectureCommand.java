package interleave.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "lecture",
    mixinStandardHelpOptions = true,
    description = "Write notebooks/lectures/NAME.ipynb, a runnable lecture with slide metadata.")
final class NewLectureCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NAME", description = "Letters, digits, spaces, dots and hyphens.")
  private String name = "";

  @Override
  public Integer call() throws IOException {
    Path file = write(Home.notebooks().resolve("lectures"), name);
    System.out.println("Wrote " + file);
    System.out.println("Edit it with ./course lab, and present it with ./course slides.");
    return 0;
  }

  static Path write(Path folder, String name) throws IOException {
    String stem = name.replaceFirst("\\.ipynb$", "");
    // These characters need no escaping in a file name, in Markdown or in JSON.
    if (!stem.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._-]{0,79}")) {
      throw new UserError(
          "\"%s\" cannot name a lecture: use up to 80 letters, digits, spaces, dots and hyphens."
              .formatted(name));
    }
    String words = stem.replaceAll("[-_]+", " ");
    int second = words.offsetByCodePoints(0, 1);
    String title = words.substring(0, second).toUpperCase(Locale.ROOT) + words.substring(second);
    return Files.writeString(
        Files.createDirectories(folder).resolve(stem + ".ipynb"),
        Folders.resource("lecture.json").replace("TITLE", title),
        StandardOpenOption.CREATE_NEW);
  }
}
