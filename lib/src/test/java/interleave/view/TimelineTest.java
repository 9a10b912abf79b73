package interleave.view;

import static interleave.view.Pictures.INVERSION;
import static interleave.view.Pictures.QUEUE;
import static interleave.view.Pictures.drawn;
import static interleave.view.Pictures.number;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.check.Consistency;
import interleave.check.Specs;
import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class TimelineTest {
  @Test
  void hasALanePerThreadAndLeavesPendingCallsOpen() {
    Document page = drawn(History.parse(QUEUE));

    assertThat(page.select(".il-thread").eachText()).containsExactly("A", "B");
    assertThat(page.select(".il-label").eachText())
        .containsExactly("enq(1)", "enq(3)", "enq(2)", "deq() → 2");
    assertThat(page.select(".il-call:has(.il-dashed) .il-label").eachText())
        .containsExactly("enq(3)");
    assertThat(page.select("svg[role=img] > title").text())
        .isEqualTo("Timeline of 4 calls by 2 threads");
    assertThat(page.select("svg > desc").text()).contains("A enq(3)", "pending");
  }

  @Test
  void marksCulpritsInWords() {
    Document page = drawn(Consistency.ATOMIC.check(History.parse(INVERSION), Specs.register(0)));

    assertThat(page.select(".il-badge").text()).isEqualTo("not atomic");
    assertThat(page.select(".il-call:has(.il-blame) .il-label").eachText())
        .containsExactly("read() → 1", "read() → 0");
  }

  @Test
  void putsLinearizationPointsInTheWitnessOrder() {
    Document page = drawn(Consistency.LINEARIZABLE.check(History.parse(QUEUE), Specs.queue()));

    List<String> leftToRight =
        page.select(".il-number").stream()
            .sorted(Comparator.comparingDouble(dot -> number(dot, "x")))
            .map(
                dot ->
                    dot.text()
                        + " "
                        + dot.previousElementSiblings().select(".il-label").first().text())
            .toList();
    assertThat(leftToRight).startsWith("1 enq(2)").isSorted().hasSizeGreaterThanOrEqualTo(3);
  }

  @Test
  void numbersAWitnessThatHasNoInstantsAndNamesSeveralObjects() {
    History history =
        History.parse("A p.enq(1)\nA p:void\nB p.deq()\nB p:empty\nB q.enq(2)\nB q:void");
    Document page = drawn(Consistency.SEQUENTIAL.check(history, Specs.queue()));

    assertThat(page.select(".il-rank")).hasSize(3);
    assertThat(page.select(".il-point")).isEmpty();
    assertThat(page.select(".il-label").eachText())
        .containsExactly("p.enq(1)", "p.deq() → empty", "q.enq(2)");
  }

  @Test
  void blamesCriticalSectionsOnlyIfTheyOverlap() {
    History together = History.parse("A m.lock()\nA m:void\nB m.lock()\nB m:void\nA m.unlock()");
    History apart =
        History.parse("A m.lock()\nA m:void\nA m.unlock()\nA m:void\nB m.lock()\nB m:void");

    Document shared = Jsoup.parse(Pictures.blaming(together, together.calls()).html());
    Document alone = Jsoup.parse(Pictures.blaming(apart, apart.calls()).html());

    assertThat(shared.select(".il-held.il-culprit")).hasSize(2);
    assertThat(alone.select(".il-held")).hasSize(2);
    assertThat(alone.select(".il-held.il-culprit")).isEmpty();
  }

  @Test
  void cutsBetweenDistantCulpritsAndSaysSo() {
    History history = Pictures.chain(200_000);
    List<Call> culprits = List.of(history.calls().get(5000), history.calls().get(150_001));
    String html = Pictures.blaming(history, culprits).html();
    Document page = Jsoup.parse(html);

    assertThat(page.select(".il-culprit .il-label").eachText())
        .containsExactly("write(5001)", "read() → 150001");
    assertThat(page.select(".il-cut")).hasSize(3);
    assertThat(page.text())
        .contains(
            "Showing "
                + page.select(".il-call").size()
                + " of 200,000 calls, around the violation.");
    assertThat(html).hasSizeLessThan(20_000);
  }

  @Test
  void saysWhenThereIsNothingToDraw() {
    assertThat(drawn(History.of(List.of(), List.of())).text())
        .isEqualTo("This history has no calls.");
  }

  @Test
  void everyLayoutKeepsPrecedenceFitsItsLabelsAndAccountsForEveryCall() {
    Random random = new Random(7);
    for (int trial = 0; trial < 150; trial++) {
      History history = random(random, 1 + random.nextInt(6), 1 + random.nextInt(120));
      List<Call> culprits =
          random
              .ints(random.nextInt(4), 0, history.calls().size())
              .sorted()
              .distinct()
              .mapToObj(history.calls()::get)
              .toList();
      Layout layout = Layout.of(Pictures.blaming(history, culprits));
      List<Bar> bars = layout.bars();

      assertThat(bars.stream().filter(Bar::fault).map(Bar::call))
          .containsExactlyElementsOf(culprits);
      assertThat(bars.size() + layout.cuts.stream().mapToLong(Layout.Cut::calls).sum())
          .isEqualTo(history.calls().size());
      for (Bar bar : bars) {
        double end = layout.scale.x(layout.to(bar));
        assertThat(end - layout.scale.x(layout.from(bar)))
            .isGreaterThan(Svg.width(bar.label(), Layout.LABEL_SIZE));
        for (Bar other : bars) {
          // Two ends that are torn off by the same cut claim no order.
          boolean torn =
              layout.to(bar) < (double) bar.to() && layout.from(other) > (double) other.from();
          boolean drawnBefore = end < layout.scale.x(layout.from(other));
          assertThat(bar.to() < other.from() ? drawnBefore : !drawnBefore || torn).isTrue();
        }
      }
    }
  }

  private static History random(Random random, int threads, int calls) {
    List<Call> made = new ArrayList<>();
    long[] open = new long[threads];
    Arrays.fill(open, -1);
    for (long place = 0; made.size() < calls; place++) {
      int thread = random.nextInt(threads);
      if (open[thread] >= 0) {
        made.add(
            new Call(thread, "r", Op.read(), "x".repeat(random.nextInt(20)), open[thread], place));
      }
      open[thread] = open[thread] >= 0 ? -1 : place;
    }
    for (int thread = 0; thread < threads; thread++) {
      if (open[thread] >= 0) {
        made.add(new Call(thread, "r", Op.read(), null, open[thread], Call.PENDING));
      }
    }
    return History.of(Names.threads(threads), made);
  }
}
