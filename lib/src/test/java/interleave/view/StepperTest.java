package interleave.view;

import static interleave.view.Pictures.drawn;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.Catalog;
import interleave.Scenario;
import interleave.explore.Outcomes;
import interleave.explore.Trace;
import interleave.internal.Listing;
import interleave.memory.Memory;
import interleave.memory.ThreadID;
import interleave.registers.Tower;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** What the cards of runs hold before any script has run. views.py uses them in a browser. */
class StepperTest {
  static final class Plain {
    private int value;

    public int read() {
      return value;
    }

    public void write(int next) {
      value = next;
    }
  }

  static final class Flags {
    private final boolean[] up = new boolean[2];

    public void lock() {
      up[ThreadID.get()] = true;
      while (up[1 - ThreadID.get()]) {}
    }

    public void unlock() {
      up[ThreadID.get()] = false;
    }
  }

  @Test
  void aClassOnCellsShowsItsSourceWithoutThePreamble() {
    Document page = drawn(Catalog.scenario("peterson-swapped").explore());
    String line = page.select(".il-row td:last-child").first().text();

    assertThat(page.select(".il-file").text()).isEqualTo("SwappedPeterson.java");
    assertThat(page.select("[data-line=" + line + "]").text()).contains("victim.write");
    assertThat(page.select(".il-lines").text()).doesNotContain("import ", "package ", "/**");
  }

  @Test
  void aBareCellHasNoSource() {
    Document page = drawn(Scenario.register(Memory::regular).script("r r|w1").explore());

    assertThat(page.select(".il-source")).isEmpty();
    assertThat(page.select(".il-panes .il-row")).hasSize(3);
  }

  @Test
  void aLongListingIsCutToWhatRunsAndStaysText() {
    Listing listing = new Listing("<i>.java", 0, "x = \"</code><img src=x>\";\r\n".repeat(500));
    Document page = Jsoup.parse(Listings.html(Map.of(listing, new TreeSet<>(List.of(200)))));

    assertThat(page.select("[data-line]").eachAttr("data-line")).hasSize(25).contains("200");
    assertThat(page.select(".il-gap")).hasSize(2);
    assertThat(page.select("img, i")).isEmpty();
  }

  @Test
  void aCrashNamesItsExceptionAndLine() {
    Document page = drawn(Catalog.scenario("unary-clear-first").explore());

    assertThat(page.select(".il-row .il-crash").text())
        .matches("throws IllegalStateException: .*\\(ClearFirstUnaryRegister.java, line \\d+\\)");
  }

  @Test
  void aPassWithARaceEarnsNoTick() {
    Document page = drawn(Scenario.register(Plain.class).script("r|w1").explore());

    assertThat(page.select(".il-pass")).isEmpty();
    assertThat(page.select(".il-badge").text()).isEqualTo("atomic, but with a data race");
    assertThat(page.select(".il-quote code").eachText())
        .containsExactly("return value;", "value = next;");
    assertThat(page.select(".il-race details:not([open]) .il-row")).hasSize(2);
  }

  @Test
  void aCardOnTsoSaysThatJavaAllowsMore() {
    Scenario buffered = Scenario.lock(Flags.class).script("L|L").tso();

    for (Object value :
        List.of(buffered.explore(), buffered.replay("A A:flush"), buffered.outcomes())) {
      assertThat(drawn(value).select(".il-caveat").text()).contains("Java allows more");
    }
  }

  @Test
  void eachOutcomeHasItsScheduleAndAllShareOneScript() {
    Outcomes outcomes = Scenario.register(Memory::atomic).script("r|w1").outcomes();
    Document page = drawn(outcomes);

    assertThat(Views.types()).contains(Outcomes.class);
    assertThat(page.select(".il-ending").eachText()).containsExactly("A: 0 A B", "A: 1 B A");
    assertThat(page.select("details .il-stepper")).hasSize(2);
    assertThat(page.select("script:not(.il-data)")).hasSize(1);
  }

  @Test
  void hundredsOfOutcomesMakeASmallCard() {
    Outcomes outcomes =
        Scenario.register(Memory::atomic).script("r r r r|r r r r|w1 w2 w3").outcomes();
    String html = Views.html(outcomes);

    assertThat(Jsoup.parse(html).select(".il-ending").size()).isGreaterThan(400);
    assertThat(html.length()).isLessThan(600_000);
    assertThat(html).contains("pass its schedule to replay");
  }

  @Test
  void aRunOverManyCellsSendsOnlyWhatChanges() {
    Trace trace =
        Scenario.register((memory, cell) -> new Tower(memory, 2).atomicMrmw(cell))
            .script("w1 r|w1 r")
            .values(2)
            .replay("A B ".repeat(20));

    assertThat(drawn(trace).select(".il-data").first().data().length())
        .isLessThan(200 * trace.cells().size());
  }
}
