package interleave.view;

import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The views that need Tablesaw or JFreeChart, kept apart so that the others never load them. */
final class DataViews {
  private DataViews() {}

  static List<Class<?>> types() {
    return List.of(Table.class, JFreeChart.class);
  }

  /** By MIME type; empty if the value is none of these. */
  static Map<String, String> render(@Nullable Object value) {
    if (value instanceof Table table) {
      return Map.of("text/html", Html.card(TableView.html(table)));
    } else if (value instanceof JFreeChart chart) {
      return ChartView.render(chart);
    }
    return Map.of();
  }
}
