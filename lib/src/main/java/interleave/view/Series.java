package interleave.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A named run of values to plot, taken from a table or a map. A missing value is NaN. */
record Series(String name, List<Point> points) {
  record Point(Object x, double y) {}

  /** The first column gives x and each other a series. With none named, all numeric ones do. */
  static List<Series> of(Table table, String... names) {
    List<Column<?>> columns = new ArrayList<>();
    for (String name : names) {
      columns.add(column(table, name));
    }
    if (columns.isEmpty() && table.columnCount() > 0) {
      columns.add(table.column(0));
    }
    if (columns.size() == 1) {
      table.columns().stream()
          .filter(c -> c instanceof NumericColumn<?> && !c.name().equals(columns.get(0).name()))
          .forEach(columns::add);
    }
    if (columns.size() < 2) {
      throw new IllegalArgumentException(
          "A chart needs a column for x and a column of numbers, but this table has "
              + table.columnNames()
              + ".");
    }
    Column<?> x = columns.get(0);
    List<Series> all = new ArrayList<>();
    for (Column<?> column : columns.subList(1, columns.size())) {
      NumericColumn<?> y = numeric(column);
      List<Point> points = new ArrayList<>();
      for (int row = 0; row < table.rowCount(); row++) {
        if (!x.isMissing(row)) {
          points.add(new Point(x.get(row), y.isMissing(row) ? Double.NaN : y.getDouble(row)));
        }
      }
      all.add(new Series(y.name(), points));
    }
    return all;
  }

  static List<Series> of(Map<String, ? extends Map<?, ? extends Number>> series) {
    return ordered(series).stream().map(e -> of(e.getKey(), e.getValue())).toList();
  }

  static Series of(String name, Map<?, ? extends Number> values) {
    return new Series(
        name,
        ordered(values).stream()
            .map(e -> new Point(e.getKey(), e.getValue().doubleValue()))
            .toList());
  }

  static Column<?> column(Table table, String name) {
    if (!table.containsColumn(name)) {
      throw new IllegalArgumentException(
          "This table has no column \"" + name + "\". It has " + table.columnNames() + ".");
    }
    return table.column(name);
  }

  static NumericColumn<?> numeric(Column<?> column) {
    if (column instanceof NumericColumn<?> numbers) {
      return numbers;
    }
    throw new IllegalArgumentException(
        "The column \"" + column.name() + "\" does not hold numbers, so it cannot be plotted.");
  }

  /** In the map's order if it has one, else by key: Map.of has another order in every run. */
  private static <K, V> List<Map.Entry<K, V>> ordered(Map<K, V> map) {
    List<Map.Entry<K, V>> entries = new ArrayList<>(map.entrySet());
    if (!(map instanceof LinkedHashMap<?, ?> || map instanceof SortedMap<?, ?>)) {
      entries.sort(
          Comparator.comparingDouble(
                  (Map.Entry<K, V> e) -> e.getKey() instanceof Number n ? n.doubleValue() : 0)
              .thenComparing(e -> String.valueOf(e.getKey())));
    }
    return entries;
  }
}
