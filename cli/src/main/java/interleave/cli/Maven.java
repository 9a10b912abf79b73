package interleave.cli;

import interleave.internal.Install;
import java.nio.file.Path;

/** The Maven on the PATH. */
final class Maven {
  private Maven() {}

  /** Maven with these arguments, in the kit's folder and on the JDK that is running now. */
  static ProcessBuilder command(Object... arguments) {
    Path maven = Child.find("mvn").orElseThrow(Maven::missing);
    ProcessBuilder command =
        Child.command(maven, "--batch-mode", Child.command(arguments).command());
    command.environment().put("JAVA_HOME", Jdks.current().toString());
    return command.directory(Home.dir().toFile());
  }

  private static UserError missing() {
    return new UserError("Maven was not found: install it (" + Install.MAVEN.advice() + ").");
  }
}
