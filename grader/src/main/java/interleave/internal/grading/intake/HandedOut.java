package interleave.internal.grading.intake;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an upload tells about the handout that the student worked in. */
final class HandedOut {
  private static final String COMMENT = "interleave exercises:";
  private static final Pattern SETTINGS =
      Pattern.compile("(?:^|/)" + Kit.EXERCISES + "/(\\w{1,100})/" + Exercise.SETTINGS + "$");

  private final Set<String> names = new TreeSet<>();
  private boolean told;

  /** The comment of a zip from submit lists the exercises. */
  void comment(String text) {
    for (String line : text.lines().filter(line -> line.startsWith(COMMENT)).toList()) {
      told = true;
      Arrays.stream(line.substring(COMMENT.length()).split("\\s+"))
          .filter(name -> !name.isEmpty())
          .limit(1000)
          .forEach(names::add);
    }
  }

  /** A course folder that lists what was left out of it has a folder for each of the others. */
  void path(String path) {
    Matcher settings = SETTINGS.matcher(path);
    if (settings.find()) {
      names.add(settings.group(1).replace('_', '-'));
    }
    told |= ("/" + path).endsWith("/" + Kit.OMITTED);
  }

  Optional<Set<String>> names() {
    return told && !names.isEmpty() ? Optional.of(Set.copyOf(names)) : Optional.empty();
  }
}
