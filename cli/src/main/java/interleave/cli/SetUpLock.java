package interleave.cli;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;

/** Lets one process at a time write the kit's Python packages. */
final class SetUpLock {
  interface Step {
    void run() throws IOException, InterruptedException;
  }

  private SetUpLock() {}

  static void holding(Step step) throws IOException, InterruptedException {
    Path lock = Files.createDirectories(Home.state()).resolve("python.lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (channel.tryLock() == null) {
        System.err.println("Waiting for another command to finish its set-up ...");
        channel.lock();
      }
      awaitOrphans();
      step.run();
    }
  }

  /** A command that is killed gives up the lock, but its pip or venv goes on writing. */
  private static void awaitOrphans() throws InterruptedException {
    for (ProcessHandle orphan : ProcessHandle.allProcesses().filter(SetUpLock::installs).toList()) {
      System.err.println("Waiting for an earlier set-up in process " + orphan.pid() + " ...");
      // Not onExit: a process that nobody reaps stays alive, but it has no arguments.
      while (installs(orphan)) {
        Thread.sleep(100);
      }
    }
  }

  /** Every run of pip or venv by the kit names one of the kit's files. */
  private static boolean installs(ProcessHandle process) {
    List<String> arguments = process.info().arguments().map(List::of).orElse(List.of());
    return (Collections.indexOfSubList(arguments, List.of("-m", "pip")) >= 0
            || Collections.indexOfSubList(arguments, List.of("-m", "venv")) >= 0)
        && arguments.stream().anyMatch(path -> path.startsWith(Home.dir() + File.separator));
  }
}
