package interleave.internal.grading.intake;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Notes of one kind, of which a gradebook has room for only a few. */
final class Notes {
  private static final int SHOWN = 10;
  private static final int LONGEST = 400;

  private final Set<String> notes = new LinkedHashSet<>();
  private int more;

  void add(String note) {
    if (notes.size() == SHOWN && !notes.contains(note)) {
      more++;
    } else {
      notes.add(shortened(note));
    }
  }

  List<String> list() {
    List<String> list = new ArrayList<>(notes);
    if (more > 0) {
      list.add("There are " + more + " more notes of this kind.");
    }
    return list;
  }

  /** A path through several archives may be very long. */
  static String shortened(String text) {
    int length = text.codePointCount(0, text.length());
    return length <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST / 2))
            + "…"
            + text.substring(text.offsetByCodePoints(0, length - LONGEST / 2));
  }
}
