package interleave.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Python that has Jupyter: the user's, or the kit's own, which is set up on first use. */
final class Python {
  /** Names an existing environment, which is used as it is. */
  static final String CHOSEN = "INTERLEAVE_PYTHON_ENV";

  private static final String HAS_JUPYTER =
      "from importlib.metadata import version as v; v('nbconvert');"
          + " assert v('jupyterlab').startswith('4.')";

  private final Path executable;

  private Python(Path executable) {
    this.executable = executable;
  }

  /** The interpreter of a virtual environment, which need not exist yet. */
  static Python in(Path environment) {
    return new Python(environment.resolve(Child.WINDOWS ? "Scripts/python.exe" : "bin/python"));
  }

  /** The chosen environment, else an active conda one that has Jupyter, else the kit's own. */
  static Python withJupyter() throws IOException, InterruptedException {
    Optional<Python> users = users();
    return users.isPresent() ? users.get() : new Venv().with("JupyterLab", "requirements.txt");
  }

  /** An environment that also has the linters and the browser driver. */
  static Python withTools() throws IOException, InterruptedException {
    Optional<Python> users = users();
    if (users.isPresent()
        && Files.exists(users.get().tool("shellcheck"))
        && users.get().runs("import mypy, playwright, ruff")) {
      return users.get();
    }
    return new Venv().with("the test tools", "requirements.txt", "requirements-dev.txt");
  }

  Path executable() {
    return executable;
  }

  /** A program that a package has put beside the interpreter. */
  Path tool(String name) {
    return executable.resolveSibling(Child.WINDOWS ? name + ".exe" : name);
  }

  /** The folder of one package of requirements-assets.txt, which is fetched on first use. */
  Path asset(String name) throws IOException, InterruptedException {
    return Assets.folder(name, new Pip(this, name));
  }

  /** Python with these arguments, in UTF-8 and deaf to the user's own module path. */
  ProcessBuilder command(Object... arguments) {
    ProcessBuilder command = Child.command(executable);
    command.command().addAll(Child.command(arguments).command());
    Map<String, String> environment = command.environment();
    environment.keySet().removeAll(List.of("PYTHONHOME", "PYTHONPATH", "PIP_USER"));
    environment.put("PYTHONUTF8", "1");
    environment.put("PYTHONUNBUFFERED", "1");
    return command;
  }

  /** Whether the code runs to its end. */
  boolean runs(String code) throws InterruptedException {
    return Child.ask(command("-c", code)).isPresent();
  }

  private static Optional<Python> users() throws InterruptedException {
    String chosen = System.getenv().getOrDefault(CHOSEN, "");
    if (!chosen.isEmpty()) {
      Optional<Python> python = existing(chosen);
      if (python.isEmpty()) {
        throw new UserError(
            "%s is %s, which has no JupyterLab 4: install %s there, or unset it."
                .formatted(CHOSEN, chosen, Home.dir().resolve("requirements.txt")));
      }
      return python;
    }
    String conda = System.getenv().getOrDefault("CONDA_PREFIX", "");
    return conda.isEmpty() ? Optional.empty() : existing(conda);
  }

  private static Optional<Python> existing(String folder) throws InterruptedException {
    Path root = Path.of(folder).toAbsolutePath();
    Path conda = root.resolve("python.exe");
    Python python = Files.exists(conda) ? new Python(conda) : in(root);
    return python.runs(HAS_JUPYTER) ? Optional.of(python) : Optional.empty();
  }
}
