package interleave.internal.grading.sheet;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Tells whether two spellings are of one name. */
public final class PersonNames {
  /** The letters that Unicode does not split into a base and an accent. */
  private static final Map<String, String> UNSPLIT =
      Map.of("ß", "ss", "ø", "o", "ł", "l", "đ", "d", "ı", "i", "æ", "ae", "œ", "oe");

  private PersonNames() {}

  /** Whatever the accents, case and punctuation, and whichever name comes first. */
  public static boolean alike(String one, String other) {
    return !letters(one).isEmpty() && (fits(one, other) || fits(other, one));
  }

  /** Whether both have accents, and the same. A name without may have lost them on the way. */
  static boolean sameAccents(String one, String other) {
    return !words(composed(one)).equals(words(folded(one)))
        && words(composed(one)).stream()
            .sorted()
            .toList()
            .equals(words(composed(other)).stream().sorted().toList());
  }

  /** In lower case, without accents, spaces or punctuation. */
  static String letters(String text) {
    return String.join("", words(folded(text)));
  }

  /** Whether {@code name}, begun at one of its words and wrapped round, spells {@code other}. */
  private static boolean fits(String name, String other) {
    List<String> words = words(folded(name));
    String wanted = letters(other);
    String twice = String.join("", words).repeat(2);
    int start = 0;
    for (String word : words) {
      if (twice.length() == 2 * wanted.length() && twice.startsWith(wanted, start)) {
        return true;
      }
      start += word.length();
    }
    return false;
  }

  private static List<String> words(String name) {
    return Arrays.stream(name.split("[^\\p{L}\\p{M}\\p{N}]+")).filter(w -> !w.isEmpty()).toList();
  }

  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private static String folded(String name) {
    String folded = Normalizer.normalize(composed(name), Normalizer.Form.NFKD);
    for (Map.Entry<String, String> letter : UNSPLIT.entrySet()) {
      folded = folded.replace(letter.getKey(), letter.getValue());
    }
    return folded.replaceAll("[\\u0300-\\u036F]", "");
  }
}
