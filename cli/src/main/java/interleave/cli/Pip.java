package interleave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs one Python's pip. The purpose is what the user is told is being installed. */
record Pip(Python python, String purpose) {
  void install(Object... arguments) throws IOException, InterruptedException, PipFailure {
    System.err.println("Installing " + purpose + " into " + Home.state() + " (first use only).");
    run("install", Child.command(arguments).command());
  }

  /** Puts wheels of the requirements and all they need into the folder, and installs nothing. */
  void fetch(Path folder, List<String> requirements)
      throws IOException, InterruptedException, PipFailure {
    run("wheel", Child.command("--wheel-dir", folder, requirements).command());
  }

  private void run(String action, List<String> arguments)
      throws IOException, InterruptedException, PipFailure {
    ProcessBuilder pip =
        python.command("-m", "pip", action, "--disable-pip-version-check", arguments);
    // The log must tell how far pip got, whatever the user's settings.
    pip.environment().put("PIP_QUIET", "0");
    Path log = Home.state().resolve("pip.log");
    int status = PipProgress.run(pip.directory(Home.state().toFile()), log);
    if (status != 0) {
      throw new PipFailure(purpose, status, Files.readAllLines(log, UTF_8), log);
    }
  }
}
