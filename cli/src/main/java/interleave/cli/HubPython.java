package interleave.cli;

import interleave.internal.Install;
import interleave.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The hub's own Python environment, from which every student runs JupyterLab. */
record HubPython(HubFolder hub, Path base) {
  /** Prints the real interpreter, also from behind a shim or a virtual environment. */
  private static final String WHERE =
      "import os, sys; assert sys.version_info >= (3, 10); print(os.path.realpath(sys.executable))";

  /** The same presets as those of {@code course lab}. */
  private static final String PRESETS =
      """
      {
        "@jupyterlab/docmanager-extension:plugin": {"defaultViewers": {"markdown": "Markdown Preview"}},
        "@jupyterlab/apputils-extension:notification": {"fetchNews": "false"}
      }
      """;

  /**
   * The chosen Python, else the first that students can run: the hub's, the PATH's, the system's.
   */
  static HubPython choose(HubFolder hub, @Nullable Path chosen, HubAccess access)
      throws IOException, InterruptedException {
    List<Path> candidates = new ArrayList<>();
    if (chosen != null) {
      candidates.add(chosen);
    } else {
      Optional.of(Python.in(hub.environment()).executable())
          .filter(Files::exists)
          .ifPresent(candidates::add);
      Child.find("python3").ifPresent(candidates::add);
      candidates.add(Path.of("/usr/bin/python3"));
    }
    List<String> faults = new ArrayList<>();
    for (Path candidate : candidates) {
      Optional<Path> real = interpreter(candidate);
      Optional<String> fault =
          real.isPresent()
              ? access.obstacle(real.get())
              : Optional.of("it is older than 3.10 or does not run");
      if (fault.isEmpty()) {
        return new HubPython(hub, real.orElseThrow());
      }
      faults.add(
          "Students cannot use the Python %s, because %s.".formatted(candidate, fault.get()));
    }
    faults.add(
        "Install Python 3.10 or later for the whole system (%s), or name one with --python."
            .formatted(Install.PYTHON.advice()));
    throw new UserError(String.join("\n", faults.stream().distinct().toList()));
  }

  private static Optional<Path> interpreter(Path python) throws InterruptedException {
    return Child.ask(Child.command(python, "-I", "-c", WHERE)).map(Path::of);
  }

  /** Installs what is missing. An environment that is broken or on another Python is made again. */
  void install() throws IOException, InterruptedException {
    Path folder = hub.environment();
    Python python = Python.in(folder);
    if (!interpreter(python.executable()).equals(Optional.of(base))
        || !python.runs("import pip")
        || !SitePackages.whole(folder)) {
      create(folder);
    }
    Path lab = Home.dir().resolve("requirements.txt");
    Path more = Home.dir().resolve("requirements-hub.txt");
    Stamp installed =
        new Stamp(folder.resolve("hub.done"), Files.readString(lab) + Files.readString(more));
    if (installed.holds()) {
      return;
    }
    System.err.println("Installing JupyterHub into " + folder + ".");
    ProcessBuilder pip =
        python.command(
            "-m", "pip", "install", "--disable-pip-version-check", "-r", lab, "-r", more);
    Path log = hub.secrets().resolve("pip.log");
    int status = PipProgress.run(pip.directory(hub.secrets().toFile()), log);
    if (status != 0) {
      throw new PipFailure("JupyterHub", status, Files.readAllLines(log), log).toUserError();
    }
    TextFiles.write(
        folder.resolve("share/jupyter/lab/settings/overrides.d/interleave.json"),
        out -> out.append(PRESETS));
    HubFolder.share(folder);
    installed.write();
  }

  private void create(Path folder) throws IOException, InterruptedException {
    if (Child.ask(Child.command(base, "-I", "-c", "import ensurepip, venv")).isEmpty()) {
      throw new UserError(
          "%s cannot create a virtual environment: install its venv module (%s)."
              .formatted(base, Install.PYTHON.advice()));
    }
    if (Files.exists(folder) && !Files.exists(folder.resolve("pyvenv.cfg"))) {
      throw new UserError(folder + " is not a virtual environment: move it away first.");
    }
    System.err.println("Creating a Python environment in " + folder + ".");
    if (Child.run(Child.command(base, "-I", "-m", "venv", "--clear", folder)) != 0) {
      throw new UserError(base + " could not create " + folder + ".");
    }
  }
}
