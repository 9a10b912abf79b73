package interleave.internal.grading.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The classes that the lessons declare, in this release and in earlier ones. Unchanged, such a
 * class is nobody's answer, even if a cell passes it to the grader.
 */
final class LessonClasses {
  private static final Set<String> KNOWN =
      Resources.text(LessonClasses.class, "lesson-classes.txt").lines().collect(Collectors.toSet());

  private LessonClasses() {}

  static boolean has(Declared type) {
    return KNOWN.contains(line(type));
  }

  /** How lesson-classes.txt lists it: its name, and a hash of its code. */
  static String line(Declared type) {
    return type.name() + " " + UUID.nameUUIDFromBytes(type.essence().getBytes(UTF_8));
  }
}
