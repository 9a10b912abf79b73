package interleave.view;

import interleave.internal.Conditions;
import interleave.internal.model.Words;
import interleave.live.Anomalies;
import interleave.live.Distribution;
import interleave.live.Rounds;
import interleave.live.Run;
import interleave.live.Stress;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Makes Tablesaw tables.
 *
 * <pre>{@code
 * var cost = Tables.create("n", "cells");
 * for (int n = 1; n <= 8; n++) Tables.add(cost, n, n * n);
 * }</pre>
 */
public final class Tables {
  private Tables() {}

  /** A row for each outcome, with the columns results, verdict, rounds and percent. */
  public static Table of(Rounds rounds) {
    return madeFrom(rounds, outcomes(rounds.outcomes(), rounds.rounds()));
  }

  /** A row for each method, with the columns method, calls, and min, mean and max steps. */
  public static Table of(Run run) {
    Table table =
        Table.create(
            "",
            StringColumn.create("method"),
            LongColumn.create("calls"),
            LongColumn.create("min steps"),
            DoubleColumn.create("mean steps"),
            LongColumn.create("max steps"));
    run.steps()
        .forEach(
            (method, steps) ->
                add(table, method, steps.count(), steps.min(), steps.mean(), steps.max()));
    return madeFrom(run, table);
  }

  /** A row for each value seen, with the columns value and calls. */
  public static Table of(Distribution distribution) {
    Table table = create("value", "calls");
    distribution.histogram().forEach((value, calls) -> add(table, value, calls));
    return madeFrom(distribution, table);
  }

  /** One row, with the columns reads, overlapping, garbage and new then old. */
  public static Table of(Anomalies anomalies) {
    Table table = create("reads", "overlapping", "garbage", "new then old");
    add(
        table,
        anomalies.reads(),
        anomalies.overlapping(),
        anomalies.garbage(),
        anomalies.newThenOld());
    return madeFrom(anomalies, table);
  }

  /** A row for each outcome, with the columns test, result, count, expectation and meaning. */
  public static Table of(Stress stress) {
    Table table = create("test", "result", "count", "expectation", "meaning");
    for (Stress.Outcome outcome : stress.outcomes()) {
      add(
          table,
          outcome.test(),
          outcome.result(),
          outcome.count(),
          outcome.expectation(),
          outcome.meaning());
    }
    return table;
  }

  private static Table madeFrom(Object result, Table table) {
    return Conditions.attach(table, Conditions.of(result));
  }

  static Table outcomes(List<Rounds.Outcome> outcomes, int rounds) {
    Table table = create("results", "verdict", "rounds", "percent");
    for (Rounds.Outcome outcome : outcomes) {
      add(
          table,
          outcome.results(),
          outcome.verdict(),
          outcome.rounds(),
          100.0 * outcome.rounds() / rounds);
    }
    return table;
  }

  /** An empty table with these columns, to be filled by {@link #add}. */
  public static Table create(String... columns) {
    if (columns.length == 0
        || Arrays.stream(columns).map(c -> c.toLowerCase(Locale.ROOT)).distinct().count()
            < columns.length) {
      throw new IllegalArgumentException(
          "A table needs columns with different names, not " + Arrays.toString(columns) + ".");
    }
    Table table = Table.create("");
    for (String name : columns) {
      table.addColumns(LongColumn.create(name));
    }
    return table;
  }

  /**
   * Adds a row, with a value or null for each column. A column holds whole numbers until it is
   * given a fraction, and numbers until it is given anything else, which is kept as text.
   */
  public static void add(Table table, @Nullable Object... row) {
    if (row.length != table.columnCount()) {
      throw new IllegalArgumentException(
          "This row has %s, but the table's columns are %s."
              .formatted(Words.count(row.length, "value"), table.columnNames()));
    }
    for (int i = 0; i < row.length; i++) {
      Column<?> column = widened(table.column(i), row[i]);
      if (!column.type().equals(table.column(i).type())) {
        table.replaceColumn(i, column);
      }
    }
    for (int i = 0; i < row.length; i++) {
      append(table.column(i), row[i]);
    }
  }

  /** The column, or a copy of a type that can also hold the value. */
  private static Column<?> widened(Column<?> column, @Nullable Object value) {
    if (value == null
        || column instanceof StringColumn
        || (column instanceof DoubleColumn && value instanceof Number)
        || (column instanceof LongColumn && isWhole(value))) {
      return column;
    }
    Column<?> wider;
    if (!(column instanceof NumericColumn<?>) || !(value instanceof Number)) {
      wider = StringColumn.create(column.name());
    } else if (isWhole(value) && column.asList().stream().allMatch(v -> v == null || isWhole(v))) {
      wider = LongColumn.create(column.name());
    } else {
      wider = DoubleColumn.create(column.name());
    }
    for (int row = 0; row < column.size(); row++) {
      append(wider, column.isMissing(row) ? null : column.get(row));
    }
    return wider;
  }

  private static void append(Column<?> column, @Nullable Object value) {
    if (value == null) {
      column.appendMissing();
    } else if (column instanceof LongColumn longs) {
      longs.append(((Number) value).longValue());
    } else if (column instanceof DoubleColumn doubles) {
      doubles.append(((Number) value).doubleValue());
    } else {
      ((StringColumn) column).append(value.toString());
    }
  }

  private static boolean isWhole(Object value) {
    return value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte;
  }
}
