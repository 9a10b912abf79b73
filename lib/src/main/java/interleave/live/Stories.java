package interleave.live;

import interleave.history.Op;
import interleave.internal.Names;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Puts into a message what a stack trace would say, since notebooks show neither causes nor
 * threads.
 */
final class Stories {
  private static final int FRAMES = 5;
  private static final int CAUSES = 5;

  private Stories() {}

  /** The exception, where it was thrown, and its causes. */
  static String of(Throwable thrown) {
    StringBuilder story = new StringBuilder(thrown + frames(thrown.getStackTrace()));
    Throwable cause = thrown.getCause();
    for (int depth = 0; cause != null && depth < CAUSES; depth++, cause = cause.getCause()) {
      story.append("\ncaused by ").append(cause);
    }
    return story.toString();
  }

  /** "Thread B (id 1), in write(2),". */
  static String who(Worker worker) {
    Op call = worker.call;
    return Names.described(worker.id) + (call == null ? "" : ", in " + call + ",");
  }

  /** Where a worker that should have finished is now. */
  static String whereabouts(Worker worker) {
    return who(worker)
        + (worker.getState() == Thread.State.RUNNABLE ? " was still running" : " was still waiting")
        + (worker.steps == 0
            ? ""
            : " after " + Words.count(worker.steps, "step") + ", the last on " + worker.lastCell)
        + frames(worker.getStackTrace());
  }

  private static String frames(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(frame -> !isMachinery(frame.getClassName()))
        .limit(FRAMES)
        .map(frame -> "\n    at " + frame)
        .collect(Collectors.joining());
  }

  private static boolean isMachinery(String className) {
    return className.startsWith("interleave.live.")
        || className.startsWith("interleave.Design")
        || className.startsWith("jdk.internal.");
  }
}
