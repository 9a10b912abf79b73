package interleave.internal.grading.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code Full Name_participantId_assignsubmission_file}, as a folder or before a file's name. */
final class Moodle {
  /** A group has its own number there, and the group of those who have none has no number. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?<name>.*?)(?:_(?<id>\\d+))?_assignsubmission_[a-z0-9]+(?:_(?<file>.*))?");

  private Moodle() {}

  static List<Claim> claims(List<Node> nodes) {
    List<Claim> claims = new ArrayList<>();
    for (Node node : nodes) {
      Matcher found = NAME.matcher(node.name());
      if (found.matches()) {
        String name = found.group("name");
        String id = Objects.requireNonNullElse(found.group("id"), "");
        String file = Objects.requireNonNullElse(found.group("file"), "");
        Part part = file.isEmpty() ? Part.whole(node) : Part.named(file, node);
        claims.add(
            new Claim(id.isEmpty() ? name : name + "_" + id, name, id, Optional.empty(), part, ""));
      }
    }
    return claims;
  }
}
