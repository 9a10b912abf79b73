package interleave.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.check.Consistency;
import interleave.check.Judgement;
import interleave.check.Specs;
import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class ExportTest {
  @TempDir Path folder;

  private final Judgement inversion =
      Consistency.ATOMIC.check(History.parse(Pictures.INVERSION), Specs.register(0));

  @Test
  void aTimelineIsAnSvgFileWithItsOwnColours() throws Exception {
    Path file = folder.resolve("new folder/inversion.SVG");
    Views.save(inversion, file);

    assertThat(svg(file).getTextContent())
        .contains("Not atomic.", "at fault", "fill: #")
        .doesNotContain("var(", "currentColor");
  }

  @Test
  void controlCharactersDoNotBreakTheXml() throws Exception {
    Path file = folder.resolve("odd.svg");
    Views.save(
        History.of(List.of("線\0<"), List.of(new Call(0, "r", Op.read(), "\ud800&", 0, 1))), file);

    assertThat(svg(file).getTextContent()).contains("線\ufffd<", "\ufffd&");
  }

  @Test
  void aTimelineIsAPngWithItsCulpritsInRed() throws Exception {
    Path file = folder.resolve("inversion.png");
    Views.save(inversion, file);
    BufferedImage image = ImageIO.read(file.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());

    assertThat(Arrays.stream(pixels).filter(rgb -> rgb == 0xffb92d25).count()).isGreaterThan(500);
  }

  @Test
  void aChartWithPatternsIsAnSvgFile() throws Exception {
    Path file = folder.resolve("bars.svg");
    Views.save(
        Charts.groupedBar("Locks <&>", "x", "y", Map.of("a", Map.of(1, 2), "b", Map.of(1, 3))),
        file);

    assertThat(svg(file).getTextContent()).contains("Locks <&>");
    assertThat(svg(file).getElementsByTagName("pattern").getLength()).isPositive();
  }

  @Test
  void anythingIsAPage() throws Exception {
    Path file = folder.resolve("inversion.html");
    Views.save(inversion, file);

    assertThat(Files.readString(file))
        .startsWith("<!DOCTYPE html>")
        .contains("<title>inversion</title>", "<svg");
  }

  @Test
  void aRefusalLeavesTheFileAlone() throws Exception {
    Path file = Files.writeString(folder.resolve("notes.csv"), "mine");

    assertThatThrownBy(() -> Views.save(inversion, file))
        .hasMessage("This Judgement has no table to save. Save it as .html instead.");
    assertThatThrownBy(() -> Views.save(inversion, folder.resolve("a.pdf")))
        .hasMessageContaining(".html, .svg, .png or .csv");
    assertThat(file).hasContent("mine");
  }

  private static Element svg(Path file) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    Element root = factory.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
    assertThat(root.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    return root;
  }
}
