package interleave.cli;

import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Rejected;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Gives a homework command the kit, and turns the grader's complaints into user errors. */
final class Grading {
  private Grading() {}

  /** The body of a command. Returns its exit status. */
  interface Job {
    int on(Kit kit) throws IOException;
  }

  static int run(Job job) {
    try {
      return job.on(new Kit(Home.dir()));
    } catch (GradingException | Rejected e) {
      throw new UserError(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      throw explained(e.getCause() == null ? e : e.getCause());
    } catch (IOException e) {
      throw explained(e);
    }
  }

  private static UserError explained(Exception e) {
    String cause = "";
    if (e instanceof AccessDeniedException) {
      cause = ": permission denied";
    } else if (e instanceof NoSuchFileException) {
      cause = ": no such file or folder";
    } else if (e instanceof FileAlreadyExistsException) {
      cause = ": a file is in the way";
    }
    return new UserError("Cannot read or write " + e.getMessage() + cause + ".");
  }
}
