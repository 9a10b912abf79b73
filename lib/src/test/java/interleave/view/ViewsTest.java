package interleave.view;

import static interleave.view.Pictures.drawn;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import interleave.Scenario;
import interleave.check.Consistency;
import interleave.check.Specs;
import interleave.explore.Exploration;
import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.live.Rounds;
import interleave.live.Run;
import interleave.locks.LockOne;
import interleave.locks.LockTwo;
import interleave.locks.Peterson;
import interleave.memory.Memory;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ViewsTest {
  private static final String MARKUP = "</script><img src=x><!--$a$&\"'";
  private static final Scenario REGULAR = Scenario.register(Memory::regular).script("r r|w1");

  @Test
  void aCounterexampleReadsWithoutScriptsOrStyles() {
    Exploration exploration = REGULAR.explore();
    Document page = drawn(exploration);
    page.select("script, style, [style*=none]").remove();

    assertThat(page.select(".il-badge").text()).isEqualTo("regular");
    assertThat(page.text()).contains(exploration.sentence(), "states searched");
    assertThat(page.select(".il-row .il-who").eachText()).containsExactly("B", "A", "A");
    assertThat(page.select(".il-schedule").text()).isEqualTo("B A:1 A:0");
    assertThat(page.select("svg, button")).isEmpty();
  }

  @Test
  void marksTheRepeatingPartOfACycle() {
    Document page = drawn(Scenario.lock(LockOne::new).script("L|L").explore());

    assertThat(page.select(".il-row.il-again .il-numeric").eachText()).containsExactly("3", "4");
    assertThat(page.select("svg .il-cycle-name").text()).contains("repeats for ever");
  }

  @Test
  void onlyACompleteSearchEarnsATick() {
    Scenario peterson = Scenario.lock(Peterson::new).script("L|L");

    assertThat(drawn(peterson.explore()).select(".il-pass").text()).isEqualTo("correct");
    assertThat(drawn(peterson.limit(3).explore()).select(".il-open").text()).isEqualTo("undecided");
    assertThat(drawn(peterson.sample(5, 1)).select(".il-pass")).isEmpty();
    assertThat(drawn(peterson.run(5)).select(".il-seen").text()).isEqualTo("correct so far");
  }

  @Test
  void progressShowsItsBoundsAndCounterexample() {
    Document page = drawn(Scenario.lock(Peterson::new).script("L|L").progress());

    assertThat(page.select(".il-badge").text()).isEqualTo("blocking");
    assertThat(page.text()).contains("lock has no bound", "unlock takes at most 1 step");
    assertThat(page.select(".il-row")).isNotEmpty();
  }

  @Test
  void liveResultsShowATableAndATimeline() {
    Scenario atomic = Scenario.register(Memory::atomic).script("r|w1");
    Rounds rounds = atomic.run(20);
    Run run = atomic.live().repeat(30);

    assertThat(Tables.of(rounds).numberColumn("rounds").sum()).isEqualTo(20);
    assertThat(drawn(rounds).select("th").eachText())
        .containsExactly("results", "verdict", "rounds", "percent");
    assertThat(drawn(rounds).select(".il-call")).hasSize(2);
    assertThat(drawn(run).select("tbody tr").eachText())
        .containsExactly("read 30 1 1 1", "write 30 1 1 1");
    assertThat(drawn(run.steps("read")).select("tbody tr").text()).isEqualTo("1 30");
  }

  @Test
  void aLiveDeadlockBlamesTheWaitingCall() {
    Document page = drawn(Scenario.lock(LockTwo::new).script("L|L").run(1));

    assertThat(page.select(".il-fail").text()).isEqualTo("deadlock");
    assertThat(page.select(".il-culprit:has(.il-dashed) .il-label").eachText())
        .containsExactly("lock()");
  }

  @Test
  void usersTextStaysText() {
    Scenario scenario =
        Scenario.register((memory, r) -> memory.regular(r.part(MARKUP)))
            .script("r r|w1")
            .named(MARKUP);
    History history =
        History.of(List.of(MARKUP), List.of(new Call(0, "r", Op.read(), MARKUP, 0, 1)));
    var table = Tables.create(MARKUP);
    Tables.add(table, MARKUP);

    for (Object value :
        List.of(
            scenario.explore(),
            scenario.puzzle(),
            history,
            table.setName(MARKUP),
            MARKUP,
            Consistency.ATOMIC.check(history, Specs.register(0)))) {
      Document page = Jsoup.parse(Views.page(MARKUP, List.of(Views.html(value))));
      assertThat(page.select("img")).isEmpty();
      assertThat(page.select("div.mathjax_ignore.tex2jax_ignore").text()).contains(MARKUP);
      assertThat(page.select("[id], [src], [href]")).isEmpty();
      page.select(".il-data").forEach(data -> assertThat(data.data()).doesNotContain("<"));
    }
    String puzzle = drawn(scenario.puzzle()).select(".il-data").first().data();
    assertThat(JsonParser.parseString(puzzle).getAsJsonObject().getAsJsonArray("pool"))
        .anyMatch(entry -> entry.isJsonPrimitive() && entry.getAsString().contains(MARKUP));
  }

  @Test
  void renderingNeverThrows() {
    Viewable broken =
        () -> {
          throw new StackOverflowError("deep");
        };

    assertThat(Views.render(broken)).containsOnlyKeys("text/plain");
    assertThat(Views.render(broken).get("text/plain")).contains("could not be drawn", "deep");
    assertThat(Views.html(broken)).contains("could not be drawn");
    assertThat(Views.render(null)).isEqualTo(Map.of("text/plain", "null"));
  }

  @Test
  void otherClassesCanDrawThemselves() {
    Viewable own = () -> "<h3>Mine</h3>";

    assertThat(Views.types()).contains(Viewable.class);
    assertThat(drawn(own).select(".il > h3").text()).isEqualTo("Mine");
  }

  @Test
  void verdictsAreDrawnWithoutLoadingTheHeavyLibraries() throws Exception {
    String loaded = ChildJvm.output(Light.class, "-verbose:class", Map.of());

    assertThat(loaded)
        .contains("il-stepper", "not atomic")
        .doesNotContain("org.jfree.", "tech.tablesaw.", "java.awt.");
  }

  /** Runs in a JVM of its own. */
  static final class Light {
    private Light() {}

    public static void main(String[] args) {
      System.out.println(
          Views.page(
              "Report",
              List.of(
                  Views.html(Scenario.register(Memory::regular).script("r r|w1").explore()),
                  Views.html(
                      Consistency.ATOMIC.check(
                          History.parse(Pictures.INVERSION), Specs.register(0))))));
    }
  }
}
