package interleave.cli;

import interleave.Catalog;
import interleave.Scenario;
import java.util.List;
import java.util.function.Predicate;

/**
 * What {@code verify} explores: an entry of the catalogue, or a class from a file.
 *
 * @param claim the verdict that it should get
 * @param meets whether a verdict is that one, or better
 * @param notes what was chosen on the user's behalf
 */
record Subject(Scenario scenario, String claim, Predicate<String> meets, List<String> notes) {
  static Subject of(Catalog.Entry entry) {
    return new Subject(entry.scenario(), entry.claim(), entry::claimMetBy, List.of());
  }
}
