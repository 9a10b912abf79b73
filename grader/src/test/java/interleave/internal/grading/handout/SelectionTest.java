package interleave.internal.grading.handout;

import static interleave.internal.grading.handout.Term.LESSON;
import static interleave.internal.grading.handout.Term.SPIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.grader.Fixture;
import interleave.internal.grading.classroom.Handout;
import interleave.internal.grading.exercise.Links;
import interleave.internal.grading.report.Markdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What goes out with the exercises, and what stays behind. */
class SelectionTest {
  @TempDir Path dir;
  private Term term;
  private Path kit;

  @BeforeEach
  void makeKit() throws IOException {
    term = new Term(dir);
    kit = term.kit.home();
  }

  @Test
  void figuresGoOutHoweverTheyAreLinkedAndShowInTheStatement() throws IOException {
    List<String> figures =
        List.of("a.png", "my figs/b.svg", "c d.png", "e f.png", "g+é.png", "h.png", "../../i.png");
    for (String name : figures) {
      term.write(SPIN + name, "PNG");
    }
    term.write(SPIN + "data.csv", "1");
    term.write(SPIN + "unlinked.png", "PNG");
    term.write(
        SPIN + "README.md",
        """
        ![](a.png "title") ![b][b] ![](c%20d.png) ![](e f.png) ![](./g+é.png) ![](../../i.png)
        `![](unlinked.png)` ![](https://example.org/x.png)

        <img src="h.png" width="100">

        [b]: <my figs/b.svg>
        """);
    term.write(SPIN + "hints.md", "1. See [the data](data.csv#top).");
    Path spin = term.handOut("1").resolve(SPIN);
    assertThat(term.notes).isEmpty();
    assertThat(figures).allMatch(name -> Files.exists(spin.resolve(name)));
    assertThat(spin.resolve("data.csv")).exists();
    assertThat(spin.resolve("unlinked.png")).doesNotExist();
    String html = new Markdown(Files.readString(spin.resolve("README.md")), spin).toHtml();
    assertThat(Jsoup.parse(html).select("img[src^=data:image/][src$=UE5H]"))
        .hasSize(figures.size());
    assertThat(new Markdown("![](gone.png)", spin).toHtml()).contains("gone.png is missing");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void secretsStayBehindAndMissingFilesAreReported() throws IOException {
    for (String name :
        List.of(
            "solution/a.png",
            "wrong/b.txt",
            "hidden/c.png",
            "../twirl/solution/d.png",
            "Spin.java")) {
      term.write(SPIN + name, "secret");
    }
    Files.writeString(dir.resolve("outside.png"), "secret");
    Files.createSymbolicLink(kit.resolve(SPIN + "link.png"), Path.of("solution/a.png"));
    term.write(
        SPIN + "README.md",
        "![](solution/a.png) [b](./wrong/b.txt) ![](x/../hidden/c.png) ![](../twirl/solution/d.png)"
            + " ![](link.png) ![](../../../../outside.png) ![](gone.png) [yours](Spin.java)");
    assertThat(Term.contents(term.handOut())).doesNotContainValue("secret");
    assertThat(term.notes).filteredOn(note -> note.contains("stays behind")).hasSize(6);
    assertThat(term.notes).contains(SPIN + "README.md links to gone.png, which does not exist.");
  }

  @Test
  void lecturesGoOutOnlyOnRequestAndNoLinkIsDead() throws IOException {
    Term.save(kit.resolve("notebooks/lectures/mine.ipynb"), Term.text("a", "![](plot.png)"));
    term.write("notebooks/lectures/plot.png", "PNG");
    term.write("notebooks/1/lesson.slides.html", "slides");
    Files.copy(kit.resolve(LESSON), kit.resolve("notebooks/1/lesson-Copy1.ipynb"));
    Term.type(
        kit.resolve(LESSON),
        "intro",
        "[talk](../lectures/mine.ipynb) [slides](lesson.slides.html)");

    Path handout = term.handOut();
    assertThat(Tree.files(handout.resolve("notebooks")))
        .containsExactly("1/lesson.ipynb", "index.ipynb");
    assertThat(term.notes).singleElement().asString().contains("lesson-Copy1.ipynb", "--lectures");
    Path folder = handout.resolve("notebooks/1");
    assertThat(Links.in(Term.source(handout.resolve(LESSON), "intro"), folder))
        .hasSize(2)
        .allMatch(link -> Files.exists(Links.file(link, folder).orElseThrow()));

    Term.update(term.handOut(List.of(), List.of("mine")), handout);
    assertThat(Tree.files(handout.resolve("notebooks/lectures")))
        .containsExactly("mine.ipynb", "plot.png");
    assertThat(Term.source(handout.resolve(LESSON), "intro"))
        .startsWith("[talk](../lectures/mine.ipynb)");
    assertThatThrownBy(() -> term.handOut(List.of(), List.of("other")))
        .hasMessageContaining("no lecture \"other\"");
  }

  @Test
  void anAnswerInAStarterCellIsResetAndOneElsewhereIsReported() throws IOException {
    Term.type(kit.resolve(LESSON), "twirl", Fixture.text("Twirl", Fixture.RIGHT));
    Term.type(kit.resolve(LESSON), "demo", "class Spin { int mine; }");
    assertThat(Term.source(term.handOut("1").resolve(LESSON), "twirl"))
        .isEqualTo(term.starter("twirl").source());
    assertThat(String.join("\n", term.notes))
        .contains("The starter cell of twirl", "looks like an answer to spin");
  }

  @Test
  void theKitRemembersWhatWentOut() throws IOException {
    assertThat(term.kit.handedOut()).isEmpty();
    term.kit.recordHandout(term.kit.select(List.of("1")));
    term.kit.recordHandout(term.kit.select(List.of("2")));
    assertThat(term.kit.handedOut()).contains(Set.of("spin", "twirl"));
    term.write(".course/handed-out.txt", "format 1\nspin\ntwi");
    assertThat(term.kit.handedOut()).isEmpty();
  }

  @Test
  void aChapterIsNamedForGradingOnlyIfAllOfItWentOut() throws IOException {
    Fixture.kit(kit, "whirl");
    assertThat(
            new Handout(term.kit, term.kit.select(List.of("spin", "2")), kit, List.of())
                .gradingWords())
        .containsExactly("spin", "2");
  }
}
