package interleave.internal.grading.classes;

import static interleave.check.Consistency.QUIESCENT;
import static interleave.check.Consistency.REGULAR;
import static interleave.check.Consistency.SAFE;
import static interleave.check.Consistency.SEQUENTIAL;

import interleave.check.Consistency;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads a student's words for the class of a history: which of the conditions it meets. */
public record ClassWords(List<Consistency> conditions) {
  private static final String FILLER =
      "|and|both|merely|also|even|so|it|its|s|is|meets|the|these|them|of|three|above|history"
          + "|register|conditions?|consistent|consistency";

  /** What the next condition in an answer means. In "not atomic, regular" nobody can tell. */
  private enum Mood {
    AFFIRMS,
    DENIES,
    UNCLEAR
  }

  /** The shortest answer for each class. */
  public List<String> usual() {
    List<String> words = new ArrayList<>();
    conditions.forEach(condition -> words.add(condition.name().toLowerCase(Locale.ROOT)));
    if (!named("both").isEmpty()) {
      words.add("both");
    }
    words.add("none");
    return words;
  }

  /**
   * The conditions that the answer says are met, with those that they imply. Empty if a word is
   * unknown, or if the words contradict each other or leave a choice.
   */
  public Optional<Set<Consistency>> read(String answer) {
    Set<Consistency> met = EnumSet.noneOf(Consistency.class);
    Set<Consistency> denied = EnumSet.noneOf(Consistency.class);
    List<String> words = words(answer);
    Mood mood = Mood.AFFIRMS;
    for (String word : words) {
      List<Consistency> named = named(word);
      if (word.matches("not|non|neither|nor") || (word.equals("or") && mood == Mood.UNCLEAR)) {
        mood = Mood.DENIES;
      } else if (word.matches("but|yet|though|only|just")) {
        mood = Mood.AFFIRMS;
      } else if (word.matches("none|nothing")) {
        denied.addAll(conditions);
      } else if (!named.isEmpty() && mood == Mood.AFFIRMS) {
        met.addAll(named);
      } else if (named.size() == 1 && mood == Mood.DENIES) {
        denied.addAll(named);
        mood = Mood.UNCLEAR;
      } else if (!named.isEmpty() || !word.matches(FILLER)) {
        return Optional.empty();
      }
    }
    if (met.isEmpty()) {
      boolean allDenied =
          conditions.stream().allMatch(each -> !Collections.disjoint(implied(each), denied));
      return allDenied || words.equals(List.of("neither")) ? Optional.of(met) : Optional.empty();
    }
    List.copyOf(met).forEach(each -> met.addAll(implied(each)));
    return Collections.disjoint(met, denied) ? Optional.of(met) : Optional.empty();
  }

  private static List<String> words(String answer) {
    String plain =
        Normalizer.normalize(answer, Normalizer.Form.NFKC)
            .replaceAll("\\p{Cf}", "")
            .replaceAll("(?<=[a-z])(?=Consisten)", " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("n['’]t\\b|[!¬](?=\\p{L})", " not ")
            .replace("unsafe", "not safe");
    return List.of(plain.replaceAll("[^\\p{L}\\p{N}]+", " ").strip().split(" ", -1));
  }

  /** The conditions that one word stands for, of those that are asked about. */
  private List<Consistency> named(String word) {
    if (word.equals("both")) {
      List<Consistency> both = List.of(SEQUENTIAL, QUIESCENT);
      return conditions.containsAll(both) ? both : List.of();
    }
    return conditions.stream()
        .filter(condition -> word.equals("all") || word.matches(spellings(condition)))
        .toList();
  }

  private static String spellings(Consistency condition) {
    return switch (condition) {
      case SAFE -> "safe(ty)?";
      case REGULAR -> "regular(ity)?";
      case ATOMIC, LINEARIZABLE -> "atomic(ity)?|lin|lineari[sz]e?ab(le|ility)";
      case SEQUENTIAL -> "sequential(ly)?|seq|sc";
      case QUIESCENT -> "quiescent(ly)?|quiescence|qc";
    };
  }

  /** The conditions that every history which meets this one meets. */
  private List<Consistency> implied(Consistency condition) {
    List<Consistency> weaker =
        switch (condition) {
          case ATOMIC, LINEARIZABLE -> conditions;
          case REGULAR -> List.of(REGULAR, SAFE, QUIESCENT);
          default -> List.of(condition);
        };
    return weaker.stream().filter(conditions::contains).toList();
  }
}
