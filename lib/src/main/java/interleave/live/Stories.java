package interleave.live;

import interleave.history.Op;
import interleave.internal.Frames;
import interleave.internal.Names;
import interleave.internal.copies.Copies;
import interleave.internal.model.Words;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts into a message what a stack trace would say, since notebooks show neither causes nor
 * threads.
 */
final class Stories {
  private static final int FRAMES = 5;
  private static final int CAUSES = 5;

  private static final Pattern MACHINERY =
      Pattern.compile(
          "interleave\\.(live\\.|internal\\.|memory\\.Memory|Design|Dispatcher)"
              + "|jdk\\.internal\\.|java\\.lang\\.(reflect\\.Method|Thread$)");

  private Stories() {}

  /** The exception, where it was thrown, and its causes. */
  static String of(Throwable thrown) {
    StringBuilder story =
        new StringBuilder(
            Frames.withoutWrapper(thrown.toString()) + frames(thrown.getStackTrace()));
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

  /** Where a thread that should have finished is now. */
  static String whereabouts(Thread thread) {
    String state =
        thread.getState() == Thread.State.RUNNABLE ? " was still running" : " was still waiting";
    if (!(thread instanceof Worker worker)) {
      return thread.getName() + state + frames(thread.getStackTrace());
    }
    return who(worker)
        + state
        + (worker.steps == 0
            ? ""
            : " after " + Words.count(worker.steps, "step") + ", the last on " + worker.lastCell)
        + frames(worker.getStackTrace());
  }

  /** " at Mine.lock(Mine.java:12)", for the innermost frame of the user's own, if there is one. */
  static String place(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(frame -> frame.getModuleName() == null && !isMachinery(frame))
        .findFirst()
        .map(frame -> " at " + show(frame))
        .orElse("");
  }

  private static String frames(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(frame -> !isMachinery(frame))
        .limit(FRAMES)
        .map(frame -> "\n    at " + show(frame))
        .collect(Collectors.joining());
  }

  private static String show(StackTraceElement frame) {
    String text = frame.toString();
    return Frames.inCell(frame)
        .orElse(Copies.owns(frame) ? text.substring(text.indexOf(frame.getClassName())) : text);
  }

  private static boolean isMachinery(StackTraceElement frame) {
    return !Copies.owns(frame) && MACHINERY.matcher(frame.getClassName()).lookingAt();
  }
}
