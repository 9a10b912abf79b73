package interleave.view;

import interleave.internal.model.Words;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Makes an axis logarithmic. A live run may well measure 0, so that is noted and is no error. */
final class LogAxes {
  private static final int MOST_TICKS = 10;

  private final List<Double> kept = new ArrayList<>();
  private int dropped;

  private LogAxes() {}

  static JFreeChart x(JFreeChart chart) {
    if (!(chart.getPlot() instanceof XYPlot plot
        && plot.getDataset() instanceof XYSeriesCollection lines)) {
      throw new IllegalArgumentException("Only a line chart can have a logarithmic x axis.");
    }
    LogAxes values = new LogAxes();
    values.sift(lines, true);
    plot.setDomainAxis(values.axis(plot.getDomainAxis().getLabel(), 1.15, true));
    return values.noted(chart);
  }

  static JFreeChart y(JFreeChart chart) {
    LogAxes values = new LogAxes();
    if (chart.getPlot() instanceof XYPlot plot) {
      XYDataset data = plot.getDataset();
      if (data instanceof XYSeriesCollection lines) {
        values.sift(lines, false);
      } else if (data instanceof XYIntervalSeriesCollection bins) {
        values.sift(bins.getSeries(0));
      } else {
        throw notOurs();
      }
      plot.setRangeAxis(values.axis(plot.getRangeAxis().getLabel(), 1.6, false));
    } else if (chart.getPlot() instanceof CategoryPlot plot
        && plot.getDataset() instanceof DefaultCategoryDataset bars) {
      values.sift(bars);
      plot.setRangeAxis(values.axis(plot.getRangeAxis().getLabel(), 3, false));
    } else {
      throw notOurs();
    }
    return values.noted(chart);
  }

  private static IllegalArgumentException notOurs() {
    return new IllegalArgumentException("logY takes a chart that was made by Charts.");
  }

  private void sift(XYSeriesCollection lines, boolean byX) {
    for (int s = 0; s < lines.getSeriesCount(); s++) {
      XYSeries line = lines.getSeries(s);
      for (int i = line.getItemCount() - 1; i >= 0; i--) {
        if (keeps(byX ? lines.getXValue(s, i) : lines.getYValue(s, i))) {
          continue;
        }
        if (byX) {
          line.remove(i);
        } else {
          line.updateByIndex(i, null); // A gap in the line.
        }
      }
    }
  }

  private void sift(XYIntervalSeries bins) {
    for (int i = bins.getItemCount() - 1; i >= 0; i--) {
      if (bins.getYValue(i) == 0) {
        bins.remove(
            Double.valueOf(bins.getX(i).doubleValue())); // An empty bin shows nothing on any axis.
      } else {
        kept.add(bins.getYValue(i));
      }
    }
  }

  private void sift(DefaultCategoryDataset bars) {
    for (int row = 0; row < bars.getRowCount(); row++) {
      for (int column = 0; column < bars.getColumnCount(); column++) {
        Number value = bars.getValue(row, column);
        if (value != null && !keeps(value.doubleValue())) {
          bars.setValue(null, bars.getRowKey(row), bars.getColumnKey(column));
        }
      }
    }
  }

  private boolean keeps(double value) {
    if (value <= 0) {
      dropped++;
      return false;
    }
    if (!Double.isNaN(value)) {
      kept.add(value);
    }
    return true;
  }

  private JFreeChart noted(JFreeChart chart) {
    if (dropped > 0) {
      chart.addSubtitle(
          ChartStyle.footnote(
              "Not drawn on the logarithmic axis: "
                  + Words.count(dropped, "value")
                  + " of 0 or less."));
    }
    return chart;
  }

  private LogAxis axis(String label, double margin, boolean ticksAtValues) {
    List<Double> values = kept.stream().distinct().sorted().toList();
    double low = (values.isEmpty() ? 1 : values.get(0)) / margin;
    double high = (values.isEmpty() ? 10 : values.get(values.size() - 1)) * margin;
    boolean useValues = ticksAtValues && wellSpread(values, high / low);
    LogAxis axis = new PlainLogAxis(label + " (log scale)", useValues ? values : ticks(low, high));
    axis.setRange(low, high);
    ChartStyle.axis(axis);
    return axis;
  }

  /** Whether the values can be their own ticks, as 1, 2, 4, 8 can. */
  private static boolean wellSpread(List<Double> values, double span) {
    double least = Math.pow(span, 1.0 / (MOST_TICKS + 2));
    return !values.isEmpty()
        && IntStream.range(1, values.size())
            .allMatch(i -> values.get(i) / values.get(i - 1) >= least);
  }

  /** 1, 2, 5, 10 over a narrow range, and powers of ten over a wide one. */
  private static List<Double> ticks(double low, double high) {
    double decades = Math.log10(high / low);
    int[] digits = decades < 3 ? new int[] {1, 2, 5} : new int[] {1};
    List<Double> ticks = new ArrayList<>();
    int stride = (int) Math.ceil(decades / MOST_TICKS);
    for (int power = (int) Math.floor(Math.log10(low));
        power <= Math.log10(high);
        power += stride) {
      for (int digit : digits) {
        double tick = digit * Math.pow(10, power);
        if (low <= tick && tick <= high) {
          ticks.add(tick);
        }
      }
    }
    return ticks;
  }

  /** JFreeChart's own ticks read 10^0.5. */
  private static final class PlainLogAxis extends LogAxis {
    private static final long serialVersionUID = 1;

    private final double[] ticks;

    PlainLogAxis(String label, List<Double> ticks) {
      super(label);
      this.ticks = ticks.stream().mapToDouble(Double::doubleValue).toArray();
      setNumberFormatOverride(ChartStyle.numbers());
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      TextAnchor anchor =
          edge.equals(RectangleEdge.TOP)
              ? TextAnchor.BOTTOM_CENTER
              : edge.equals(RectangleEdge.BOTTOM) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
      List<NumberTick> made = new ArrayList<>();
      for (double tick : ticks) {
        made.add(new NumberTick(tick, TableView.number(tick), anchor, TextAnchor.CENTER, 0));
      }
      return made;
    }
  }
}
