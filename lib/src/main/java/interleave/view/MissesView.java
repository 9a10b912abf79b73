package interleave.view;

import static interleave.internal.Markup.badge;

import interleave.Misses;
import interleave.internal.model.Words;

/** A count of cache misses, by variable, with the model that gave it. */
final class MissesView {
  private MissesView() {}

  static String html(Misses misses) {
    StringBuilder rows = new StringBuilder();
    misses
        .count()
        .byVariable()
        .forEach(
            (name, tally) ->
                rows.append("<tr>")
                    .append(Html.text("td", "il-name", name))
                    .append(number(tally.reads()))
                    .append(number(tally.writes()))
                    .append("</tr>"));
    String table =
        "<table><thead><tr><th>Variable</th><th class=\"il-numeric\">Misses of reads</th>"
            + "<th class=\"il-numeric\">Misses of writes and updates</th></tr></thead><tbody>"
            + rows
            + "</tbody></table>";
    return Html.head(badge("play", "model"), misses.title())
        + Html.sentence(misses.sentence())
        + (rows.isEmpty() ? "" : table)
        + Html.note(misses.model())
        + Html.notes(misses.count().notes());
  }

  private static String number(long count) {
    return Html.text("td", "il-numeric", Words.number(count));
  }
}
