package interleave.cli.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An exception from a cell as a learner should see it: the message, then their own methods. */
final class CellError {
  private static final int MAX_FRAMES = 8;

  private CellError() {}

  /** JShell reports a stand-in for the exception, so the real {@code type} comes separately. */
  static List<String> lines(String type, Throwable thrown) {
    String name = type.substring(Math.max(type.lastIndexOf('.'), type.lastIndexOf('$')) + 1);
    String message = thrown.getMessage();
    List<String> lines = new ArrayList<>();
    lines.add("\033[1;31m" + name + "\033[0m" + (message == null ? "" : ": " + message));
    Arrays.stream(thrown.getStackTrace())
        .filter(CellError::isInCell)
        .limit(MAX_FRAMES)
        .map(CellError::describe)
        .forEach(lines::add);
    return lines;
  }

  /** JShell gives a snippet the file name "#id", and a cell's top level no method name. */
  private static boolean isInCell(StackTraceElement frame) {
    String file = frame.getFileName();
    return file != null && file.startsWith("#") && !frame.getMethodName().isEmpty();
  }

  private static String describe(StackTraceElement frame) {
    String owner = frame.getClassName().isEmpty() ? "" : frame.getClassName() + ".";
    String method =
        frame.getMethodName().startsWith("lambda$") ? "(lambda)" : frame.getMethodName();
    return "    in " + owner + method + ", line " + frame.getLineNumber() + " of its definition";
  }
}
