package interleave.view;

import static interleave.view.Pictures.drawn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.locks.Peterson;
import interleave.pitfalls.PublishEarlyQueue;
import interleave.pitfalls.SentinelMrmwRegister;
import interleave.pitfalls.SwappedPeterson;
import interleave.queues.WaitFreeQueue;
import interleave.view.JavaText.Member;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class SourceTest {
  @Test
  void showsTheClassWithoutItsImports() {
    Source source = Source.of(Peterson.class);

    assertThat(source.toString())
        .startsWith("/**")
        .contains("class Peterson")
        .doesNotContain("import ", "package ");
    assertThat(drawn(source).select("pre").first().wholeText()).isEqualTo(source.toString());
    assertThat(drawn(source).select(".il-keyword").eachText()).contains("class", "void");
  }

  @Test
  void noSourceLiesWhereACompilerWouldPreferItToTheClass() {
    assertThat(Peterson.class.getResource("Peterson.class")).isNotNull();
    assertThat(Peterson.class.getResource("Peterson.java")).isNull();
  }

  @Test
  void picksMembersByName() {
    assertThat(Source.of(Peterson.class, "unlock").toString())
        .startsWith("@Override\npublic void unlock() {\n  flag")
        .endsWith("\n}");
  }

  @Test
  void bracesInCommentsStringsAndLambdasDoNotEndAMember() {
    String code =
        """
        /** Not {@code this}. */
        class C {
          private final Runnable task = () -> {
            run("}");
          };

          /** See {@link #task}; it's fine. */
          @SuppressWarnings("x")
          <T> T pick(T a) {
            return a; // }
          }

          record Pair(int a) {}
        }\
        """;

    assertThat(JavaText.members(code))
        .extracting(Member::name)
        .containsExactly("task", "pick", "Pair");
  }

  @Test
  void aDiffMarksOnlyTheLinesThatDiffer() {
    Document page = drawn(Source.diff(Peterson.class, SwappedPeterson.class));

    assertThat(page.select("pre .il-added").text())
        .contains("victim.write(me)")
        .doesNotContain("class ", "await");
    assertThat(page.select("pre .il-removed").eachText())
        .isNotEmpty()
        .allMatch(line -> line.startsWith("−"));
  }

  @Test
  void aDiffMarksNeitherRemarksNorNotesToTheLinter() {
    assertThat(Source.diff(WaitFreeQueue.class, PublishEarlyQueue.class, "enq").toString().lines())
        .filteredOn(line -> !line.startsWith(" "))
        .hasSize(2)
        .allMatch(line -> line.contains("tail.write"));
    assertThat(Source.of(SentinelMrmwRegister.class, "newest").toString()).startsWith("private");
  }

  @Test
  void saysWhatIsMissing() {
    assertThatThrownBy(() -> Source.of(String.class))
        .hasMessageStartingWith("There is no source for String.");
    assertThatThrownBy(() -> Source.of(Peterson.class, "lok"))
        .hasMessageContainingAll("Peterson declares no lok", "lock, unlock");
  }
}
