package interleave.view;

import static interleave.internal.Markup.escape;

import interleave.internal.model.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A Tablesaw table as HTML and as CSV. */
final class TableView {
  private static final int MOST_ROWS = 50;
  private static final int LAST_ROWS = 10;
  private static final int MOST_ALIGNED_DECIMALS = 4;

  private TableView() {}

  static String html(Table table) {
    StringBuilder out = new StringBuilder("<div class=\"il-scroll\"><table class=\"il-table\">");
    if (table.name() != null && !table.name().isBlank()) {
      out.append("<caption>").append(escape(table.name())).append("</caption>");
    }
    out.append("<thead><tr>");
    table.columns().forEach(column -> out.append(Html.text("th", align(column), column.name())));
    out.append("</tr></thead><tbody>");
    int rows = table.rowCount();
    int omitted = Math.max(0, rows - MOST_ROWS);
    int gap = MOST_ROWS - LAST_ROWS;
    int[] shown = IntStream.range(0, rows - omitted).map(i -> i < gap ? i : i + omitted).toArray();
    List<List<String>> cells =
        table.columns().stream().map(column -> cells(column, shown)).toList();
    for (int row = 0; row < shown.length; row++) {
      if (omitted > 0 && row == gap) {
        out.append("<tr><td class=\"il-gap\" colspan=\"" + table.columnCount() + "\">")
            .append(Words.count(omitted, "row") + " left out</td></tr>");
      }
      out.append("<tr>");
      for (List<String> column : cells) {
        out.append(column.get(row));
      }
      out.append("</tr>");
    }
    return out + "</tbody></table></div>" + Html.note(rows == 0 ? "No rows." : "");
  }

  /** By RFC 4180, with numbers in full. Text that a spreadsheet would run gets an apostrophe. */
  static String csv(Table table) {
    Stream<List<String>> rows =
        IntStream.range(0, table.rowCount())
            .mapToObj(row -> table.columns().stream().map(column -> field(column, row)).toList());
    return Stream.concat(
            Stream.of(table.columnNames().stream().map(TableView::quoted).toList()), rows)
        .map(fields -> String.join(",", fields) + "\r\n")
        .collect(Collectors.joining());
  }

  /** Whole numbers in full, and others to four significant digits, whatever the locale. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "∞" : "-∞";
    }
    if (value != 0 && (Math.abs(value) < 1e-7 || Math.abs(value) >= 1e15)) {
      return String.format(Locale.ROOT, "%.3e", value);
    }
    return Math.abs(value) >= 1000
        ? String.format(Locale.ROOT, "%,.0f", value)
        : BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  private static String align(Column<?> column) {
    return column instanceof NumericColumn<?> ? "il-numeric" : "il-text";
  }

  /** Fractions get the same number of decimals, if a few are enough, so that their points align. */
  private static List<String> cells(Column<?> column, int[] rows) {
    List<String> texts = IntStream.of(rows).mapToObj(row -> show(column, row)).toList();
    int decimals =
        texts.stream()
            .mapToInt(text -> text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0)
            .max()
            .orElse(0);
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      String text = texts.get(i);
      if (decimals <= MOST_ALIGNED_DECIMALS
          && column.get(rows[i]) instanceof Double value
          && Double.isFinite(value)
          && Math.abs(value) < 1e15) {
        text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
      }
      cells.add(Html.text("td", align(column), text));
    }
    return cells;
  }

  private static String show(Column<?> column, int row) {
    if (column.isMissing(row)) {
      return "";
    }
    Object value = column.get(row);
    if (value instanceof Long whole) {
      return Words.number(whole);
    }
    return value instanceof Number number ? number(number.doubleValue()) : column.getString(row);
  }

  private static String field(Column<?> column, int row) {
    if (column.isMissing(row)) {
      return "";
    }
    return column.get(row) instanceof Number number
        ? number.toString()
        : quoted(column.getString(row));
  }

  private static String quoted(String text) {
    String inert = text.matches("(?s)(\\s*[=+@-]|[\t\r]).*") ? "'" + text : text;
    return inert.matches("[^\",;\r\n\t]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
  }
}
