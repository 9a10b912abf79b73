package interleave.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.xy.XYDataset;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class ChartsTest {
  private static Table sweep() {
    Table table = Tables.create("n", "measured", "formula");
    for (int n = 1; n <= 4; n++) {
      Tables.add(table, n, n * n - 1, n * n);
    }
    return table;
  }

  @Test
  void isAnImageOfTwiceItsSize() throws IOException {
    Map<String, String> bundle = Views.render(Charts.line("Cost", "threads", "steps", sweep()));
    byte[] png = Base64.getDecoder().decode(bundle.get("image/png"));

    assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth()).isEqualTo(1440);
    assertThat(Jsoup.parse(bundle.get("text/html")).select("img[width=720]").attr("alt"))
        .isEqualTo("Chart: Cost; steps against threads");
  }

  @Test
  void seriesDifferInMoreThanColour() {
    var lines = Charts.line("Cost", "threads", "steps", sweep()).getXYPlot().getRenderer();
    var bars = Charts.bar("Cost", "threads", "steps", sweep()).getCategoryPlot().getRenderer();

    assertThat(lines.getSeriesStroke(0)).isNotEqualTo(lines.getSeriesStroke(1));
    assertThat(lines.getSeriesShape(0)).isNotEqualTo(lines.getSeriesShape(1));
    assertThat(bars.getSeriesPaint(0)).doesNotHaveSameClassAs(bars.getSeriesPaint(1));
  }

  @Test
  void groupsAreInNumericOrderWhicheverSeriesHasThem() {
    CategoryDataset data =
        Charts.groupedBar("T", "x", "y", Map.of("b", Map.of(2, 5), "a", Map.of(10, 1, 1, 3)))
            .getCategoryPlot()
            .getDataset();

    assertThat(List.of(data.getColumnKey(0), data.getColumnKey(1), data.getColumnKey(2)))
        .isEqualTo(List.of("1", "2", "10"));
    assertThat(data.getValue("b", "2")).isEqualTo(5.0);
  }

  @Test
  void aHistogramCountsEveryValueOnce() {
    XYDataset whole = Charts.histogram("T", "x", "y", List.of(3, 1, 3, 3)).getXYPlot().getDataset();
    XYDataset real =
        Charts.histogram("T", "x", "y", List.of(0.1, 0.5, 0.7, 2.5, 2.5)).getXYPlot().getDataset();

    assertThat(counts(whole)).containsExactly(1, 0, 3);
    assertThat(whole.getXValue(0, 2)).isEqualTo(3);
    assertThat(counts(real)).containsExactly(2, 1, 0, 0, 2);
  }

  @Test
  void aLogAxisSaysThatItLeavesOutZeros() {
    JFreeChart chart = Charts.logY(Charts.logX(Charts.line("Cost", "threads", "steps", sweep())));

    assertThat(((TextTitle) chart.getSubtitle(1)).getText()).contains("1 value of 0 or less");
    assertThat(chart.getXYPlot().getRangeAxis().getLowerBound()).isBetween(0.1, 1.0);
  }

  @Test
  void whateverALiveRunMeasuresCanBeDrawn() {
    for (JFreeChart chart :
        List.of(
            Charts.logY(Charts.line("T", "x", "y", Map.of("a", Map.of(1, 0, 2, 0)))),
            Charts.logX(Charts.line("T", "x", "y", Map.of("a", Map.of(0, Double.NaN, 5, 2.0)))),
            Charts.line("T", "x", "y", Tables.create("x", "y")),
            Charts.logY(Charts.bar("T", "x", "y", Map.of("a", 0))),
            Charts.histogram("T", "x", "y", List.of()),
            Charts.logY(Charts.histogram("T", "x", "y", List.of(0, 0, 1_000_000))))) {
      assertThat(Views.render(chart)).containsKey("image/png");
    }
  }

  @Test
  void badInputNamesItsCause() {
    Table names = Tables.create("lock", "calls");
    Tables.add(names, "Filter", 1);
    Tables.add(names, "Filter", 2);

    assertThatThrownBy(() -> Charts.line("T", " ", "y", sweep()))
        .hasMessageContaining("a label for each axis");
    assertThatThrownBy(() -> Charts.line("T", "x", "y", sweep(), "n", "mesured"))
        .hasMessage("This table has no column \"mesured\". It has [n, measured, formula].");
    assertThatThrownBy(() -> Charts.line("T", "x", "y", names)).hasMessageContaining("Charts.bar");
    assertThatThrownBy(() -> Charts.bar("T", "x", "y", names))
        .hasMessageContaining("Two bars are named \"Filter\"");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMachineWithoutFontsGetsOneSentence(@TempDir Path home) throws Exception {
    Path noFonts = Files.writeString(home.resolve("fonts.conf"), "<fontconfig></fontconfig>");

    String output =
        ChildJvm.output(
            Fontless.class, "-Duser.home=" + home, Map.of("FONTCONFIG_FILE", noFonts.toString()));

    assertThat(output)
        .contains("Java finds no font to draw with: install fontconfig", "<svg")
        .doesNotContain("Exception");
  }

  /** Runs in a JVM of its own. Timelines need no font. */
  static final class Fontless {
    private Fontless() {}

    public static void main(String[] args) {
      try {
        Charts.bar("T", "x", "y", Map.of("a", 1));
      } catch (IllegalStateException e) {
        System.out.println(e.getMessage());
      }
      System.out.println(Views.html(Pictures.chain(2)));
    }
  }

  private static int[] counts(XYDataset bins) {
    return IntStream.range(0, bins.getItemCount(0)).map(i -> (int) bins.getYValue(0, i)).toArray();
  }
}
