package interleave.internal.grading.intake;

import java.time.LocalDateTime;
import java.util.Optional;

/**
 * A file or folder that a student handed in.
 *
 * @param name the student's name for it, or "" for a folder that only holds their files
 * @param attempt when it was handed in, if the platform tells
 */
record Part(String name, Node node, Optional<LocalDateTime> attempt) {

  /** All of a student's upload: a folder, an archive or one file. */
  static Part whole(Node node) {
    return named(node.isFolder() ? "" : node.name(), node);
  }

  static Part named(String name, Node node) {
    return new Part(name, node, Optional.empty());
  }

  boolean isAfter(Part other) {
    return attempt.isPresent() && other.attempt.filter(attempt.get()::isAfter).isPresent();
  }
}
