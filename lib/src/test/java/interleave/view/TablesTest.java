package interleave.view;

import static interleave.view.Pictures.drawn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;

class TablesTest {
  @Test
  void columnsWidenAsRowsArrive() {
    Table table = Tables.create("n", "rate", "note");
    Tables.add(table, 1000, 0, null);
    Tables.add(table, 2L, 0.25, 7);
    Tables.add(table, 3, null, "none");

    assertThat(table.types())
        .containsExactly(ColumnType.LONG, ColumnType.DOUBLE, ColumnType.STRING);
    assertThat(drawn(table).select("tbody tr").eachText())
        .containsExactly("1,000 0.00", "2 0.25 7", "3 none");
  }

  @Test
  void aBadRowIsRefusedWhole() {
    Table table = Tables.create("n", "steps");

    assertThatThrownBy(() -> Tables.add(table, 1))
        .hasMessage("This row has 1 value, but the table's columns are [n, steps].");
    assertThat(table.rowCount()).isZero();
    assertThatThrownBy(() -> Tables.create("n", "N")).hasMessageContaining("different names");
  }

  @Test
  void aLongTableShowsBothEnds() {
    Table table = Tables.create("n");
    for (int n = 1; n <= 500; n++) {
      Tables.add(table, n);
    }

    assertThat(drawn(table).select("td").eachText())
        .hasSize(51)
        .containsSequence("40", "450 rows left out", "491")
        .endsWith("500");
  }

  @Test
  void aSmallRateIsNeverShownAsZero() {
    assertThat(TableView.number(0.00001234)).isEqualTo("0.00001234");
    assertThat(TableView.number(1e-9)).isEqualTo("1.000e-09");
  }

  @Test
  void csvKeepsNumbersExactAndTextInert() {
    Table table = Tables.create("name", "=x");
    Tables.add(table, "=1+1", -0.123456789);
    Tables.add(table, "a,\"b\"", null);

    assertThat(TableView.csv(table))
        .isEqualTo("name,'=x\r\n'=1+1,-0.123456789\r\n\"a,\"\"b\"\"\",\r\n");
  }
}
