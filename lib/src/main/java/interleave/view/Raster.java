package interleave.view;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/** Paints PNG images at twice their size, so that they are crisp on dense screens and on paper. */
final class Raster {
  private static final int DENSITY = 2;
  private static final int MOST_PIXELS = 32_000_000;

  private Raster() {}

  static byte[] png(String svg) {
    Fonts.require();
    SVGDocument picture =
        new SVGLoader()
            .load(
                new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)),
                null,
                LoaderContext.createDefault());
    if (picture == null) {
      throw new IllegalStateException("This timeline cannot be painted. Save it as .svg instead.");
    }
    return png(
        (int) picture.size().width, (int) picture.size().height, g -> picture.render(null, g));
  }

  static byte[] png(int width, int height, Consumer<Graphics2D> painter) {
    if ((long) width * height > MOST_PIXELS / (DENSITY * DENSITY)) {
      throw new IllegalArgumentException(
          "This picture is too large for a PNG. Save it as .svg instead.");
    }
    Fonts.require();
    BufferedImage image =
        new BufferedImage(DENSITY * width, DENSITY * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    try {
      g.scale(DENSITY, DENSITY);
      g.setColor(Color.WHITE);
      g.fillRect(0, 0, width, height);
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      painter.accept(g);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      ImageIO.write(image, "png", bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      g.dispose();
    }
  }
}
