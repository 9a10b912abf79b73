package interleave.internal.grading.intake;

import interleave.internal.grading.exercise.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code Assignment_username_attempt_2025-05-18-12-24-00_file}, and a receipt for each attempt. The
 * word "attempt" is translated, and both the assignment and the username may have underscores.
 */
final class Blackboard {
  /** What notes call a receipt, before its extension. */
  static final String RECEIPT = "Blackboard's receipt";

  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?<head>.+?_.+?)_[\\p{L}\\p{M} ]+_(?<time>\\d{4}(?:-\\d\\d){5})(?:\\.(?i:txt)|_(?<file>.+))");
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd-HH-mm-ss");

  /** The first line of a receipt, in any language: {@code Name: Full Name (username)}. */
  private static final Pattern OWNER = Pattern.compile("[^:：]*[:：]\\h*(.*?)\\h*\\(([^()]+)\\)\\h*");

  private static final Pattern MARKUP = Pattern.compile("</p>|</div>|</pre>|<br\\b");

  private record Owner(String name, String username) {}

  private record Named(String head, Part part) {}

  private Blackboard() {}

  static List<Claim> claims(List<Node> nodes) {
    List<Named> files = new ArrayList<>();
    Map<String, Owner> owners = new HashMap<>();
    for (Node node : nodes) {
      Matcher found = NAME.matcher(node.name());
      Optional<LocalDateTime> time = found.matches() ? time(found.group("time")) : Optional.empty();
      if (time.isEmpty()) {
        continue;
      }
      String head = found.group("head");
      String file = found.group("file");
      if (file == null) {
        String receipt = text(node);
        owner(receipt, head).ifPresent(owner -> owners.put(head, owner));
        // It holds what the student typed, as text or as HTML.
        file = MARKUP.matcher(receipt).find() ? RECEIPT + ".html" : RECEIPT + ".txt";
      }
      files.add(new Named(head, new Part(file, node, time)));
    }
    String assignment = assignment(files, owners);
    List<Claim> claims = new ArrayList<>();
    for (Named file : files) {
      String rest =
          file.head.substring(
              !assignment.isEmpty() && file.head.startsWith(assignment)
                  ? assignment.length()
                  : file.head.lastIndexOf('_') + 1);
      Owner owner = owners.getOrDefault(file.head, new Owner(rest, rest));
      claims.add(
          new Claim(owner.username, owner.name, owner.username, Optional.empty(), file.part, ""));
    }
    return claims;
  }

  /** With its last underscore. A receipt tells it, or else what all names start with. */
  private static String assignment(List<Named> files, Map<String, Owner> owners) {
    String common = null;
    for (Named file : files) {
      Owner owner = owners.get(file.head);
      if (owner != null) {
        return file.head.substring(0, file.head.length() - owner.username.length());
      }
      common = common == null ? file.head : common;
      while (!file.head.startsWith(common)) {
        common = common.substring(0, common.length() - 1);
      }
    }
    return common == null ? "" : common.substring(0, common.lastIndexOf('_') + 1);
  }

  private static Optional<Owner> owner(String receipt, String head) {
    Matcher line =
        OWNER.matcher(receipt.strip().lines().findFirst().filter(l -> l.length() < 500).orElse(""));
    return line.matches() && head.endsWith("_" + line.group(2))
        ? Optional.of(
            new Owner(line.group(1).isEmpty() ? line.group(2) : line.group(1), line.group(2)))
        : Optional.empty();
  }

  private static String text(Node receipt) {
    if (receipt.isLink()) {
      return "";
    }
    try (InputStream in = receipt.open()) {
      InputStream start = new ByteArrayInputStream(in.readNBytes(SourceFile.MAX_BYTES));
      return SourceFile.read(receipt.name(), start).text();
    } catch (IOException notedWhenTheUploadIsRead) {
      return "";
    }
  }

  private static Optional<LocalDateTime> time(String text) {
    try {
      return Optional.of(LocalDateTime.parse(text, TIME));
    } catch (DateTimeParseException notBlackboards) {
      return Optional.empty();
    }
  }
}
