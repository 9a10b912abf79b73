package interleave.cli;

import interleave.Catalog;
import interleave.explore.Exploration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code course verify} with no name: every entry's verdict beside the one that is taught. */
final class CatalogTable {
  private CatalogTable() {}

  /** Prints the table, and gives the exit status. */
  static int verify(SearchOptions search, VerifyReport report) {
    List<Exploration> all = new ArrayList<>();
    int differing = 0;
    int undecided = 0;
    for (String name : Catalog.names()) {
      Catalog.Entry entry = Catalog.entry(name);
      Exploration found = search.applyTo(entry.scenario()).explore();
      if (all.isEmpty()) {
        report.say(row("name", "script", "claim", "verdict", "states", "ms", ""));
      }
      all.add(found);
      boolean differs = found.decided() && !found.verdict().equals(entry.taught());
      differing += differs ? 1 : 0;
      undecided += found.decided() ? 0 : 1;
      String note = differs ? "the course teaches " + entry.taught() : "";
      String line =
          row(
              name,
              found.script(),
              entry.claim(),
              found.verdict(),
              found.states(),
              found.millis(),
              note);
      report.result(found, List.of(), null, line);
    }
    report.say(
        "\n%d as the course teaches, %d otherwise, %d undecided."
            .formatted(all.size() - differing - undecided, differing, undecided));
    report.page("The catalogue", all);
    return differing > 0
        ? VerifyCommand.REFUTED
        : undecided > 0 ? VerifyCommand.UNDECIDED : VerifyCommand.HOLDS;
  }

  private static String row(Object... columns) {
    return String.format(Locale.ROOT, "%-22s %-20s %-13s %-13s %10s %6s  %s", columns)
        .stripTrailing();
  }
}
