package interleave.view;

import java.util.List;

/** What the stepper and the puzzle share; controls.js brings it to life. */
final class Controls {
  private Controls() {}

  static String button(String action, String label) {
    return "<button type=\"button\" data-action=\"" + action + "\">" + label + "</button>";
  }

  /** A row for each cell, with room to say what the last step did to it. */
  static String cells(List<String> names, List<String> values) {
    if (names.isEmpty()) {
      return "";
    }
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      rows.append("<tr>")
          .append(Html.text("td", "il-name", names.get(i)))
          .append(Html.text("td", "il-value", values.get(i)))
          .append("<td class=\"il-mark\"></td></tr>");
    }
    return "<div class=\"il-pane il-cells\"><table><thead><tr><th>Cell</th>"
        + "<th colspan=\"2\">Holds</th></tr></thead><tbody>"
        + rows
        + "</tbody></table></div>";
  }

  /** The element that takes the keys. */
  static String frame(String classes, String label, String content) {
    return Html.style("controls.css")
        + "<div class=\"il-frame %s\" tabindex=\"0\" role=\"group\" aria-label=\"%s\">%s</div>"
            .formatted(classes, label, content);
  }
}
