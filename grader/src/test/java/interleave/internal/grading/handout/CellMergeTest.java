package interleave.internal.grading.handout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells are written as id=text, and an offered version is shown in brackets. */
class CellMergeTest {
  private static Ipynb notebook(String cells) {
    JsonArray array = new JsonArray();
    for (String cell : cells.split(" +", -1)) {
      if (!cell.isEmpty()) {
        String[] parts = cell.split("=", -1);
        array.add(Term.code(parts[0], parts[1].replace('_', ' ')).json());
      }
    }
    return Ipynb.parse(("{\"cells\":" + array + "}").getBytes(UTF_8)).orElseThrow();
  }

  private static Ipynb merge(Ipynb base, Ipynb mine, Ipynb theirs) {
    Ipynb merged = mine.copy();
    merged.setCells(
        new CellMerge(Base.of("", base), merged.cells(), theirs.copy().cells()).cells());
    return merged;
  }

  private static String shown(Ipynb notebook) {
    return notebook.cells().stream()
        .map(
            cell ->
                cell.isCode()
                    ? cell.source()
                    : cell.source().replaceFirst("(?s).*```java\n(.*)\n```", "[$1]"))
        .map(text -> text.replace(' ', '_'))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          each changes one     | a=A b=B     | a=mine b=B      | a=A b=new      | mine new
          both change one      | a=A b=B     | a=mine b=B      | a=new b=B      | mine [new] B
          both alike           | a=A         | a=same          | a=same         | same
          both add             | a=A b=B     | a=A x=mine b=B  | a=A y=new b=B  | A new mine B
          student deletes      | a=A b=B     | b=B             | a=A b=B        | B
          deleted, corrected   | a=A b=B     | b=B             | a=new b=B      | [new] B
          instructor deletes   | a=A b=B c=C | a=A b=mine c=C  | c=C            | mine C
          instructor moves     | a=A b=B     | a=A x=mine b=B  | b=B a=A        | B A mine
          student moves        | a=A b=B     | b=B a=A         | a=new b=B      | B new
          cut and pasted       | a=A b=B     | z=A b=B         | a=new b=B      | new B
          instructor's new id  | a=A b=B     | a=mine b=B      | z=A b=B        | mine B
          one id twice         | a=A         | a=mine a=A      | a=new          | mine new
          no ids               | a=A b=B     | =A =mine =B     | a=new b=B      | new mine B
          no ids, edited       | a=p_q_r_s   | =p_q_r_s_my     | a=p_q_r_s_t    | p_q_r_s_my [p_q_r_s_t]
          no base              | ''          | a=A b=mine      | a=A b=B c=C    | A mine [B] C
          """)
  void merges(String name, String base, String mine, String theirs, String expected) {
    Ipynb merged = merge(notebook(base), notebook(mine), notebook(theirs));
    assertThat(shown(merged)).as(name).isEqualTo(expected);
    assertThat(merged.cells()).map(Cell::id).doesNotHaveDuplicates().doesNotContain("");
    assertThat(merge(notebook(theirs), merged, notebook(theirs)).sameAs(merged)).isTrue();
  }

  @Test
  void aLaterOfferReplacesAnEarlierUnlessTheStudentWroteInIt() {
    Ipynb once = merge(notebook("a=A"), notebook("a=mine"), notebook("a=two"));
    assertThat(shown(merge(notebook("a=two"), once, notebook("a=three"))))
        .isEqualTo("mine [three]");
    Cell offer = once.cells().get(1);
    offer.setSource(offer.source().replace("two", "two?"));
    assertThat(shown(merge(notebook("a=two"), once, notebook("a=three"))))
        .isEqualTo("mine [three] [two?]");
  }

  @Test
  void outputsStay() {
    Ipynb mine = notebook("a=A b=mine");
    mine.cells().forEach(cell -> cell.json().getAsJsonArray("outputs").add("shown"));
    assertThat(merge(notebook("a=A b=B"), mine, notebook("a=new b=B")).cells())
        .allMatch(Cell::hasOutputs);
  }

  @Test
  void aNewStarterCellDoesNotShadowTheStudentsClass() {
    Ipynb theirs = notebook("a=A b=B s=class_Spin{} c=C");
    Term.cell(theirs, "s").setNote("exercise", "spin");
    assertThat(
            shown(
                merge(notebook("a=A b=B c=C"), notebook("a=A x=class_Spin{mine} b=B c=C"), theirs)))
        .isEqualTo("A class_Spin{} class_Spin{mine} B C");
  }

  @Test
  void afterRandomEditsBothSidesTextsAreThereAndASecondMergeChangesNothing() {
    Random random = new Random(1);
    Ipynb base = notebook("a=A b=B c=C d=D e=E f=F");
    for (int round = 0; round < 2000; round++) {
      Ipynb mine = edited(base, "mine", random);
      Ipynb theirs = edited(base, "new", random);
      Ipynb merged = merge(base, mine, theirs);
      String story = shown(mine) + " + " + shown(theirs) + " = " + shown(merged);
      assertThat(texts(shown(merged), "mine"))
          .as(story)
          .containsExactlyInAnyOrderElementsOf(texts(shown(mine), "mine"));
      assertThat(texts(shown(merged), "new"))
          .as(story)
          .containsExactlyInAnyOrderElementsOf(texts(shown(theirs), "new"));
      assertThat(merge(theirs, merged, theirs).sameAs(merged)).as(story).isTrue();
    }
  }

  private static List<String> texts(String shown, String author) {
    return Pattern.compile(author + "\\d")
        .matcher(shown)
        .results()
        .map(found -> found.group())
        .toList();
  }

  private static Ipynb edited(Ipynb base, String author, Random random) {
    Ipynb notebook = base.copy();
    List<Cell> cells = new ArrayList<>(notebook.cells());
    for (int i = 0; i < 4; i++) {
      int at = random.nextInt(cells.size());
      switch (random.nextInt(5)) {
        case 0 -> cells.get(at).setSource(author + i);
        case 1 -> cells.add(at, Term.code(author + i, author + i));
        case 2 -> cells.remove(at);
        case 3 -> cells.get(at).setId(author + i);
        default -> Collections.swap(cells, at, 0);
      }
    }
    notebook.setCells(cells);
    return notebook;
  }
}
