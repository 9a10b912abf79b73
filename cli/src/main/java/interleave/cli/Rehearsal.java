package interleave.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Grades and verifies samples in an empty kit, while the launcher records the classes that this
 * loads. Later commands start faster from that archive.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Exits with 0 if every command did what it should. */
  public static void main(String[] args) throws IOException {
    Path file =
        Files.writeString(Home.dir().resolve("Sample.java"), Folders.resource("sample.txt"));
    String sample = file.toString();
    boolean asExpected =
        run("new", "exercise", "sample") == 0
            && run("grade", "--check", "--no-mutants", "sample") == 0
            && run("verify", sample, "--as", "lock", "--json") == VerifyCommand.HOLDS
            && run("verify", sample, "--as", "queue") == VerifyCommand.REFUTED
            && run("verify", "peterson") == VerifyCommand.HOLDS;
    System.exit(asExpected ? 0 : 1);
  }

  private static int run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return Course.run(nowhere, nowhere, args);
  }
}
