package interleave.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.GsonBuilder;
import interleave.internal.Trees;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A copy of the course as a user has it: under an awkward path, in a bare environment. */
record Kit(Path dir) {
  static final String VERSION = System.getProperty("interleave.version");
  static final Path PYTHON = toolsPython();
  static final Path SCRATCH = scratch();

  /** All that the launcher may ask of a system, but for Java, Maven and Python. */
  private static final List<String> UTILITIES =
      List.of(
          "cat cksum cp dirname find grep ln locale mkdir mv readlink rm sed sleep sort tee touch tr uname"
              .split(" ", -1));

  /** Unpacks the zip that this build made. */
  static Kit unpack() throws Exception {
    Path parent = folder();
    Path zip = Home.dir().resolve("cli/target/interleave-" + VERSION + ".zip");
    try (ZipFile archive = ZipFile.builder().setPath(zip).get()) {
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        Path file = parent.resolve(entry.getName());
        if (!entry.isDirectory()) {
          Files.createDirectories(file.getParent());
          Files.copy(archive.getInputStream(entry), file);
          file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
        }
      }
    }
    return new Kit(parent.resolve("interleave-" + VERSION));
  }

  static Path folder() throws IOException {
    return Files.createTempDirectory(SCRATCH, "cours d'été ");
  }

  /** The launcher, from another folder, in the C locale, with the tests' own Jupyter. */
  ProcessBuilder course(Object... arguments) {
    ProcessBuilder course =
        Child.command(dir.resolve("course"), Child.command(arguments).command());
    Map<String, String> environment = course.environment();
    environment.keySet().removeIf(name -> name.matches("LC_.*|CONDA_.*|JUPYTER_.*"));
    environment.put("LANG", "C");
    environment.put("INTERLEAVE_ARCHIVE", "off"); // For one or two commands, it would not pay.
    environment.put("JAVA_HOME", Jdks.current().toString());
    environment.put(Python.CHOSEN, PYTHON.getParent().getParent().toString());
    return course.directory(SCRATCH.toFile());
  }

  /** The launcher with nothing on the PATH but basic utilities, and no Python environment. */
  ProcessBuilder bare(Object... arguments) throws IOException {
    Path bin = Files.createTempDirectory(SCRATCH, "bin");
    for (String name : UTILITIES) {
      Files.createSymbolicLink(bin.resolve(name), Child.find(name).orElseThrow());
    }
    ProcessBuilder course = course(arguments);
    course.environment().put("PATH", bin.toString());
    course.environment().remove(Python.CHOSEN);
    return course;
  }

  static ProcessBuilder onPath(Path folder, ProcessBuilder command) {
    command.environment().merge("PATH", File.pathSeparator + folder, String::concat);
    return command;
  }

  /** One of the scripts in src/test/python, which fails by exiting with a traceback. */
  static ProcessBuilder python(String script, Object... arguments) {
    Path file = Home.dir().resolve("cli/src/test/python").resolve(script);
    return Child.command(PYTHON, "-B", file, Child.command(arguments).command());
  }

  /** One of those scripts that drives a browser. */
  static ProcessBuilder browser(String script, Object... arguments) {
    Optional<Path> browser = Child.find("chromium", "chromium-browser", "google-chrome");
    needs(browser.isPresent(), "no Chromium or Chrome is on the PATH");
    ProcessBuilder command = python(script, arguments);
    command.environment().put("CHROMIUM", browser.orElseThrow().toString());
    return command;
  }

  /** Skips the test if the machine lacks something. In CI, where nothing may, it fails. */
  static void needs(boolean present, String lack) {
    assertFalse(!present && Boolean.parseBoolean(System.getenv("CI")), lack);
    assumeTrue(present, lack);
  }

  /** Writes a notebook. A cell that starts with "# " is Markdown, and the others are code. */
  static Path notebook(Path file, List<String> sources) throws IOException {
    List<Map<String, Object>> cells = new ArrayList<>();
    for (String source : sources) {
      boolean prose = source.startsWith("# ");
      Map<String, Object> cell = new LinkedHashMap<>();
      cell.put("cell_type", prose ? "markdown" : "code");
      cell.put("metadata", Map.of());
      cell.put("source", source);
      if (!prose) {
        cell.put("outputs", List.of());
        cell.put("execution_count", null);
      }
      cells.add(cell);
    }
    Map<String, Object> notebook =
        Map.of("nbformat", 4, "nbformat_minor", 4, "metadata", Map.of(), "cells", cells);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, new GsonBuilder().serializeNulls().create().toJson(notebook));
  }

  private static Path toolsPython() {
    try {
      return Python.withTools().executable();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Outside the checkout, so that nothing can lean on it. */
  private static Path scratch() {
    try {
      Path scratch = Files.createTempDirectory("interleave-e2e").toRealPath();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(scratch)));
      return scratch;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void delete(Path folder) {
    try {
      Trees.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
