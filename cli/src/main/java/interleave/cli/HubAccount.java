package interleave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.grading.report.Escape;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A student's account. Root never opens a file in its home, where a link could lead anywhere: all
 * work there is done by a process that has only the student's rights.
 */
record HubAccount(String name, long uid, long gid, Path home) {
  /** The student's copy of the course, in their home. hub.py has the same name. */
  static final String FOLDER = "interleave";

  private static final int FIRST_ORDINARY_UID = 1000;
  private static final int NOBODY = 65534;
  private static final int MOST_BYTES = 32 << 20;

  /** What a script wrote to its standard output, and the lines of its standard error. */
  static final class Reply {
    final boolean succeeded;
    final byte[] output;
    final List<String> messages;

    private Reply(boolean succeeded, byte[] output, List<String> messages) {
      this.succeeded = succeeded;
      this.output = output;
      this.messages = messages;
    }
  }

  static void requireRoot() throws InterruptedException {
    if (!isRoot()) {
      throw new UserError("A hub works as each of its students, so this needs root on Linux.");
    }
    if (Child.find("setpriv").isEmpty()) {
      throw new UserError("setpriv was not found: install util-linux.");
    }
  }

  static boolean isRoot() throws InterruptedException {
    return Child.OS.equals("linux") && Child.ask(Child.command("id", "-u")).orElse("").equals("0");
  }

  /** Also finds the accounts of a directory service, such as LDAP. */
  static Optional<HubAccount> find(String name) throws InterruptedException {
    return Child.ask(Child.command("getent", "passwd", "--", name)).map(HubAccount::parse);
  }

  /** From a line of the password file. */
  static HubAccount parse(String line) {
    String[] fields = line.split(":", -1);
    long uid = Long.parseLong(fields[2]);
    if (uid < FIRST_ORDINARY_UID || uid == NOBODY) {
      throw new UserError(
          "%s is an account of the system (user id %d): take it off the roster."
              .formatted(fields[0], uid));
    }
    return new HubAccount(fields[0], uid, Long.parseLong(fields[3]), Path.of(fields[5]));
  }

  Path folder() {
    return home.resolve(FOLDER);
  }

  /**
   * Runs a shell script as the student, with these as $1, $2 and so on. It gets neither root's
   * terminal nor root's environment, and only five minutes, since the student could stall it.
   */
  Reply run(String script, Object... arguments) throws IOException, InterruptedException {
    ProcessBuilder command =
        Child.command(
            List.of("setsid", "--wait", "timeout", "--signal=KILL", "300"),
            List.of("setpriv", "--reuid=" + uid, "--regid=" + gid, "--init-groups"),
            List.of("/bin/sh", "-euc", "umask 077\n" + script, "sh"),
            List.of(arguments));
    Map<String, String> environment = command.environment();
    environment.clear();
    environment.put("PATH", "/usr/local/bin:/usr/bin:/bin");
    environment.put("LC_ALL", "C.UTF-8");
    environment.put("HOME", home.toString());
    environment.put("JAVA_HOME", Jdks.current().toString());
    Path errors = Files.createTempFile("interleave-hub", ".txt");
    try {
      Process process =
          command.directory(Path.of("/").toFile()).redirectError(errors.toFile()).start();
      process.getOutputStream().close();
      byte[] output = head(process.getInputStream());
      boolean succeeded = process.waitFor() == 0 && output.length < MOST_BYTES;
      String messages = new String(head(Files.newInputStream(errors)), UTF_8);
      return new Reply(succeeded, output, messages.lines().map(Escape::line).toList());
    } finally {
      Files.delete(errors);
    }
  }

  private static byte[] head(InputStream stream) throws IOException {
    try (stream) {
      return stream.readNBytes(MOST_BYTES);
    }
  }
}
