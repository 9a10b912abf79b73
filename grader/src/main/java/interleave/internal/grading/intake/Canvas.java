package interleave.internal.grading.intake;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code lastfirst[_LATE]_userId_attachmentId_file}, or {@code anon_code} for name and id. A
 * download has only the last attempt, whose files got their numbers in any order.
 */
final class Canvas {
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?:(?<lateAnon>LATE_)?(?<anon>anon_[A-Za-z0-9]{5})"
              + "|(?<name>.*?)(?<late>_LATE|_late)?_(?<id>[1-9]\\d*))"
              + "_(?:(?<attachment>\\d+)_(?<file>.+)|(?<typed>text|link)\\.html)");

  private Canvas() {}

  static List<Claim> claims(List<Node> nodes) {
    List<Claim> claims = new ArrayList<>();
    Set<String> attachments = new HashSet<>();
    for (Node node : nodes) {
      Matcher found = NAME.matcher(node.name());
      if (found.matches()) {
        claims.add(claim(found, node));
        attachments.add(Objects.requireNonNullElse(found.group("attachment"), node.name()));
      }
    }
    return areIds(claims, attachments.size()) ? claims : List.of();
  }

  private static Claim claim(Matcher found, Node node) {
    boolean late = found.group("late") != null || found.group("lateAnon") != null;
    String typed = found.group("typed");
    Part part = Part.named(typed == null ? found.group("file") : typed + ".html", node);
    String note = "link".equals(typed) ? "A link was handed in, and was not followed." : "";
    String anon = found.group("anon");
    if (anon != null) {
      // Codes may differ in case alone, which file names may not.
      String key = anon + "-" + Integer.toHexString(anon.hashCode());
      return new Claim(key, anon, "", Optional.of(late), part, note);
    }
    String id = found.group("id");
    String name = found.group("name");
    return new Claim(
        name + "_" + id, name.isEmpty() ? id : name, id, Optional.of(late), part, note);
  }

  /** In {@code ann_2025_1_hw.zip} and {@code bo_2025_1_hw.zip}, the numbers are not ids. */
  private static boolean areIds(List<Claim> claims, int attachments) {
    List<Claim> known = claims.stream().filter(claim -> !claim.id().isEmpty()).toList();
    long students = known.stream().map(Claim::key).distinct().count();
    long ids = known.stream().map(Claim::id).distinct().count();
    return known.size() < 2 || (2 * ids > students && (students > 1 || attachments > 1));
  }
}
