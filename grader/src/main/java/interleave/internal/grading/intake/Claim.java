package interleave.internal.grading.intake;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Whose a file or folder is, by the name that a platform gave it.
 *
 * @param key the same for all of one student's claims
 * @param id as in the platform's gradebook, or ""
 * @param note what the instructor should know about it, or ""
 */
record Claim(String key, String name, String id, Optional<Boolean> late, Part part, String note) {

  /** One student for each key, in the order of their names. */
  static List<Student> students(List<Claim> claims) {
    Map<String, List<Claim>> byKey = new TreeMap<>();
    claims.forEach(c -> byKey.computeIfAbsent(Student.key(c.key), k -> new ArrayList<>()).add(c));
    return byKey.values().stream()
        .map(Claim::student)
        .sorted(Comparator.comparing(student -> Student.key(student.submission())))
        .toList();
  }

  private static Student student(List<Claim> claims) {
    // Without a receipt, Blackboard gives only the id.
    Claim first =
        claims.stream().filter(c -> !c.name.equals(c.id)).findFirst().orElse(claims.get(0));
    String name = Normalizer.normalize(first.name, Normalizer.Form.NFC);
    String key = Normalizer.normalize(first.key, Normalizer.Form.NFC);
    return new Student(
        first.id.isEmpty() || name.equals(first.id) ? name : name + " (" + first.id + ")",
        Student.fileName(key, false, key),
        name,
        first.id,
        claims.stream().flatMap(c -> c.late.stream()).reduce(Boolean::logicalOr),
        claims.stream().map(Claim::part).toList(),
        claims.stream().map(Claim::note).filter(note -> !note.isEmpty()).distinct().toList());
  }
}
