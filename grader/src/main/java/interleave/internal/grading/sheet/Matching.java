package interleave.internal.grading.sheet;

import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.intake.Platform;
import interleave.internal.grading.sheet.Sheet.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** Pairs the students of a download with the rows of a sheet. It never guesses between two. */
final class Matching {
  private final Map<Person, List<Entry>> pairs = new HashMap<>();
  private final Set<Person> groups = new HashSet<>();
  private final Map<Person, String> doubts = new HashMap<>();
  private final List<Person> people;
  private final List<Entry> entries;

  Matching(Sheet sheet, Platform download, List<Person> people) {
    this.people = new ArrayList<>(people);
    this.entries = new ArrayList<>(sheet.entries());
    people.stream().filter(person -> !person.row().isEmpty()).forEach(this::tie);
    if (download == Platform.MOODLE && sheet.platform() == Platform.MOODLE) {
      List.copyOf(this.people).forEach(person -> joinGroup(person, sheet));
    }
    if (download == sheet.platform() && download != Platform.BRIGHTSPACE) {
      // Here another id is another student or another assignment, whatever the name.
      pair((person, entry) -> !entry.id().isEmpty() && person.id().equalsIgnoreCase(entry.id()));
      pair(
          (person, entry) ->
              (person.id().isEmpty() || entry.id().isEmpty()) && named(person, entry));
      return;
    }
    if (download == Platform.PLAIN || download == Platform.GITHUB_CLASSROOM) {
      pair((person, entry) -> goesBy(entry, person.id()) || goesBy(entry, person.name()));
    }
    pair((person, entry) -> PersonNames.sameAccents(person.name(), entry.name()));
    pair(Matching::named);
  }

  /** None, one, or those of a group's members. */
  List<Entry> entries(Person person) {
    return pairs.getOrDefault(person, List.of());
  }

  boolean isGroup(Person person) {
    return groups.contains(person);
  }

  /** For a student without a row. */
  String whyNot(Person person) {
    return doubts.getOrDefault(person, "no row fits");
  }

  /** The rows without a student. */
  List<Entry> leftOver() {
    return List.copyOf(entries);
  }

  private void tie(Person person) {
    String row = person.row().replaceFirst("^#", "");
    List<Entry> found =
        entries.stream().filter(e -> goesBy(e, row) || e.id().equalsIgnoreCase(row)).toList();
    if (found.size() != 1) {
      throw new GradingException(
          "The overrides give %s the row \"%s\", but %s free row of the sheet has that id."
              .formatted(person.submission(), row, found.isEmpty() ? "no" : "more than one"));
    }
    join(person, found);
  }

  /** A Moodle group has a number of its own, which may happen to be some participant's too. */
  private void joinGroup(Person person, Sheet sheet) {
    String name = PersonNames.letters(person.name());
    if (!name.isEmpty() && sheet.entries().stream().noneMatch(entry -> named(person, entry))) {
      List<Entry> members = entries.stream().filter(e -> e.row().find(name) > 0).toList();
      if (!members.isEmpty()
          && people.stream().filter(p -> PersonNames.letters(p.name()).equals(name)).count() == 1) {
        groups.add(person);
        join(person, members);
      }
    }
  }

  /** Joins those who fit each other and nobody else. Who fits several is not tried again. */
  private void pair(BiPredicate<Person, Entry> fit) {
    Map<Person, List<Entry>> fits = new LinkedHashMap<>();
    for (Person person : people) {
      fits.put(person, entries.stream().filter(entry -> fit.test(person, entry)).toList());
    }
    fits.forEach(
        (person, found) -> {
          if (found.isEmpty() || doubts.containsKey(person)) {
            return;
          }
          String rows = String.join(" or ", found.stream().map(Entry::label).toList());
          if (found.size() > 1) {
            doubts.put(person, "could be " + rows);
          } else if (fits.values().stream().filter(f -> f.contains(found.get(0))).count() > 1) {
            doubts.put(person, "another submission could also be " + rows);
          } else {
            join(person, found);
          }
        });
  }

  private void join(Person person, List<Entry> rows) {
    pairs.put(person, rows);
    people.remove(person);
    entries.removeAll(rows);
  }

  private static boolean named(Person person, Entry entry) {
    return PersonNames.alike(person.name(), entry.name());
  }

  private static boolean goesBy(Entry entry, String id) {
    return entry.aliases().stream()
            .anyMatch(
                alias -> alias.equalsIgnoreCase(id) || alias.split("@", 2)[0].equalsIgnoreCase(id))
        && !id.isEmpty();
  }
}
