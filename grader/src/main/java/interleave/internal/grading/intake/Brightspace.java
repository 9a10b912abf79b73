package interleave.internal.grading.intake;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code userId-assignmentId - Full Name - May 18, 2025 1224 PM}, as a folder or followed by {@code
 * - file}. The date is in the instructor's language.
 */
final class Brightspace {
  private static final String NO_DASH = "(?:(?! - ).)";
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)(?<first>\\d+)-(?<second>\\d+) - (?<name>.{1,200}?) - (?<date>"
              + NO_DASH
              + "{0,30}?20\\d\\d"
              + NO_DASH
              + "{0,20}?\\d\\d"
              + NO_DASH
              + "{0,20})(?: - (?<file>.+))?");
  private static final Pattern DATE =
      Pattern.compile(
          "(?:(?<before>\\d\\d?)\\.? (?:de )?)?(?<month>\\p{L}{3,})\\.?(?: (?<after>\\d\\d?))?,? (?:de )?"
              + "(?<year>\\d{4}),? (?<hour>\\d\\d?)(?:[:_.]| ?h ?)?(?<minute>\\d\\d)(?!\\d)"
              + "(?: ?(?<half>[ap])\\.? ?m\\b)?");
  private static final List<String> LANGUAGES = List.of("en", "fr", "es", "pt", "nl", "de");

  private Brightspace() {}

  static List<Claim> claims(List<Node> nodes) {
    List<Claim> byFirst = claims(nodes, "first");
    List<Claim> bySecond = claims(nodes, "second");
    // The assignment's number is the one that all have.
    return ids(byFirst) == 1
            && bySecond.stream().map(Claim::name).distinct().count() > 1
            && ids(bySecond) > 1
        ? bySecond
        : byFirst;
  }

  private static long ids(List<Claim> claims) {
    return claims.stream().map(Claim::id).distinct().count();
  }

  private static List<Claim> claims(List<Node> nodes, String idGroup) {
    List<Claim> claims = new ArrayList<>();
    for (Node node : nodes) {
      Matcher found = NAME.matcher(node.name());
      if (found.matches()) {
        String date = found.group("date");
        Optional<LocalDateTime> time = time(date);
        String file = found.group("file");
        Part part = new Part(file == null ? Part.whole(node).name() : file, node, time);
        String note = time.isEmpty() ? "The date \"" + date + "\" was not understood." : "";
        String id = found.group(idGroup);
        // A group's name is followed by that of the member who handed in.
        String name = found.group("name");
        String key = name.split(" - ", 2)[0] + "_" + id;
        claims.add(new Claim(key, name, id, Optional.empty(), part, note));
      }
    }
    return claims;
  }

  private static Optional<LocalDateTime> time(String text) {
    Matcher date = DATE.matcher(Student.key(text).replaceAll("\\p{Zs}+", " "));
    if (!date.lookingAt()) {
      return Optional.empty();
    }
    String day = date.group("before") == null ? date.group("after") : date.group("before");
    List<Month> months = months(date.group("month"));
    if (day == null || months.size() != 1) {
      return Optional.empty();
    }
    int hour = Integer.parseInt(date.group("hour"));
    if (date.group("half") != null) {
      hour = hour % 12 + (date.group("half").equals("p") ? 12 : 0);
    }
    try {
      LocalDate on =
          LocalDate.of(Integer.parseInt(date.group("year")), months.get(0), Integer.parseInt(day));
      return Optional.of(on.atTime(hour, Integer.parseInt(date.group("minute"))));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  /** Those whose name starts like this. */
  private static List<Month> months(String start) {
    return Arrays.stream(Month.values())
        .filter(
            month ->
                LANGUAGES.stream()
                    .map(tag -> month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(tag)))
                    .anyMatch(name -> Student.key(name).startsWith(start)))
        .toList();
  }
}
