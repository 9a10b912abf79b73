package interleave.cli;

import interleave.internal.Install;
import interleave.internal.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The kit's own Python environment.
 *
 * <p>pip cannot mend what an interrupted pip left: it takes half a package for whole, and refuses
 * to replace one that has no RECORD. So an environment that may be half written is made again, but
 * only once all its packages have been fetched, so that being offline costs nothing that works.
 */
final class Venv {
  private static final List<String> NAMES =
      List.of("python3", "python", "py", "python3.13", "python3.12", "python3.11", "python3.10");

  private final Path folder = Home.state().resolve("venv");
  private final Python python = Python.in(folder);
  private final Stamp created = new Stamp(folder.resolve("venv.done"), "1");

  /** Exists while the packages may be half written. It is outside, so it outlasts a deletion. */
  private final Path unfinished = Home.state().resolve("pip.unfinished");

  /** A requirements file, and the stamp that says its present text is installed. */
  private record Requirements(Path file, Stamp installed) {}

  /** The environment's Python, with these requirements files of the kit installed. */
  Python with(String purpose, String... files) throws IOException, InterruptedException {
    List<Requirements> wanted = new ArrayList<>();
    for (String name : files) {
      Path file = Home.dir().resolve(name);
      Stamp installed = new Stamp(folder.resolve(name + ".done"), Files.readString(file));
      wanted.add(new Requirements(file, installed));
    }
    if (!missing(wanted).isEmpty() || !usable() || !whole()) {
      SetUpLock.holding(() -> setUp(wanted, new Pip(python, purpose)));
    }
    return python;
  }

  private void setUp(List<Requirements> wanted, Pip pip) throws IOException, InterruptedException {
    if (!usable()) {
      create();
    }
    if (!whole()) {
      rebuild(wanted, pip);
    } else if (!missing(wanted).isEmpty()) {
      install(missing(wanted), pip, List.of());
    }
  }

  /** False if it was never finished, or its interpreter has gone or changed version. */
  private boolean usable() throws InterruptedException {
    return created.holds() && Child.ask(python.command("-I", "-c", "import pip")).isPresent();
  }

  private boolean whole() {
    return !Files.exists(unfinished) && SitePackages.whole(folder);
  }

  private void rebuild(List<Requirements> wanted, Pip pip)
      throws IOException, InterruptedException {
    System.err.println("An earlier set-up of " + folder + " did not finish: making it again.");
    Path wheels = Home.state().resolve("wheels");
    // pip would take a wheel that was cut short for a finished download.
    Trees.delete(wheels);
    try {
      pip.fetch(wheels, options(wanted));
    } catch (PipFailure failure) {
      if (!missing(wanted).isEmpty()) {
        throw failure.toUserError();
      }
      System.err.println(failure.getMessage());
      System.err.println("Going on with the environment as it is.");
      return;
    }
    create();
    install(wanted, pip, List.of("--no-index", "--find-links", wheels));
    Trees.delete(wheels);
  }

  private void install(List<Requirements> files, Pip pip, List<Object> source)
      throws IOException, InterruptedException {
    Files.writeString(unfinished, "");
    try {
      pip.install(source, options(files));
    } catch (PipFailure failure) {
      if (failure.changedNothing()) {
        Files.delete(unfinished);
      }
      throw failure.toUserError();
    }
    Files.delete(unfinished);
    for (Requirements requirements : files) {
      requirements.installed().write();
    }
  }

  private void create() throws IOException, InterruptedException {
    Path system = system();
    System.err.println("Creating a Python environment in " + folder + ".");
    created.erase();
    Trees.delete(folder);
    Files.deleteIfExists(unfinished);
    if (Child.ask(Child.command(system, "-I", "-m", "venv", folder)).isEmpty()) {
      throw noVenv(system);
    }
    created.write();
  }

  private static List<Requirements> missing(List<Requirements> wanted) {
    return wanted.stream().filter(requirements -> !requirements.installed().holds()).toList();
  }

  private static List<String> options(List<Requirements> files) {
    List<String> options = new ArrayList<>();
    files.forEach(requirements -> options.addAll(List.of("-r", requirements.file().toString())));
    return options;
  }

  /**
   * The first Python that will do. Each on the PATH is tried, since the first of a name may be a
   * pyenv shim with no version chosen, or the Windows stub that only advertises the Store.
   */
  private static Path system() throws InterruptedException {
    List<Path> found = Child.findAll(NAMES);
    List<Path> lackingVenv = new ArrayList<>();
    for (Path python : found) {
      if (runs(python, "import sys; sys.exit(sys.version_info < (3, 10))")) {
        if (runs(python, "import ensurepip, venv")) {
          return python;
        }
        lackingVenv.add(python);
      }
    }
    if (!lackingVenv.isEmpty()) {
      throw noVenv(lackingVenv.get(0));
    }
    String problem =
        found.isEmpty() ? "Python was not found" : found.get(0) + " is too old or does not run";
    throw new UserError(
        problem + ": install Python 3.10 or later (" + Install.PYTHON.advice() + ").");
  }

  private static boolean runs(Path python, String code) throws InterruptedException {
    return Child.ask(Child.command(python, "-c", code)).isPresent();
  }

  private static UserError noVenv(Path python) {
    return new UserError(
        "%s cannot create a virtual environment: install its venv module (%s)."
            .formatted(python, Install.PYTHON.advice()));
  }
}
