package interleave.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The kit's own Python environment.
 *
 * <p>pip cannot mend what an interrupted pip left: it takes half a package for whole, and refuses
 * to replace one that has no RECORD. So an environment that may be half written is made again, but
 * only once all its packages have been fetched, so that being offline costs nothing that works.
 */
final class Venv {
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
    Folders.delete(wheels);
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
    Folders.delete(wheels);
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
    Folders.delete(folder);
    Files.deleteIfExists(unfinished);
    if (Child.ask(Child.command(system, "-I", "-m", "venv", folder)).isEmpty()) {
      throw new UserError(
          system
              + " cannot create a virtual environment: install its venv module"
              + " (on Debian or Ubuntu, sudo apt install python3-venv).");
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

  private static Path system() throws InterruptedException {
    String fix =
        ": install Python 3.10 or later (on Debian or Ubuntu, sudo apt install python3-venv).";
    String problem = "Python was not found";
    for (String name :
        List.of(
            "python3", "python", "py", "python3.13", "python3.12", "python3.11", "python3.10")) {
      Optional<Path> found = Child.find(name);
      if (found.isPresent()) {
        String check = "import sys; sys.exit(sys.version_info < (3, 10))";
        if (Child.ask(Child.command(found.get(), "-c", check)).isPresent()) {
          return found.get();
        }
        problem = found.get() + " is too old or does not run";
      }
    }
    throw new UserError(problem + fix);
  }
}
