package interleave.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class CheckCommandTest {
  private static final String GOOD = "A r.write(1)/B r.read()/B r:1";
  private static final String STALE = "A r.write(1)/A r:void/B r.read()/B r:0";

  private record Run(int status, String out, String err) {
    List<JsonObject> json() {
      return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
    }
  }

  @TempDir Path dir;

  private static Run check(String options, Object... more) {
    List<String> args = new ArrayList<>(List.of(options.split(" ", -1)));
    for (Object arg : more) {
      args.add(arg.toString());
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        new CommandLine(new CheckCommand())
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  err.write(e.getMessage());
                  return e instanceof UserError ? 2 : 70;
                })
            .execute(args.toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  private Path file(String name, String events) throws IOException {
    return Files.writeString(dir.resolve(name), events.replace("/", "\r\n"), UTF_16);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | register                       | A r.read()/A r:0
          1 | register --init nil            | A r.read()/A r:0
          0 | register --init -3             | A r.read()/A r:-3
          1 | register                       | A r.read()/A r:nil
          0 | register --nil-reads-unknown   | A r.read()/A r:nil
          0 | register --condition sequential | A r.write(1)/A r:void/B r.read()/B r:0
          0 | register --condition regular   | A r.write(1)/B r.read()/B r:1/B r.read()/B r:0
          1 | register --condition regular   | A r.write(1)/B r.read()/B r:7
          0 | register --condition safe      | A r.write(1)/B r.read()/B r:7
          0 | register --condition quiescent --nil-reads-unknown | C r.read()/A r.write(1)/A r:void/B r.read()/B r:0/C r:nil
          0 | cas-register                   | A r.cas(0, 1)/A r:true/A r.cas(0, 2)/A r:false
          0 | queue --capacity 1             | A q.enq(x)/A q:void/A q.enq(y)/A q:full
          1 | queue                          | A q.enq(x)/A q:void/A q.enq(y)/A q:full
          0 | stack                          | A s.push(1)/A s:void/A s.push(2)/A s:void/B s.pop()/B s:2
          0 | counter                        | A c.inc()/A c:void/B c.get()/B c:1
          0 | counter --init 4               | A c.inc()/A c:void/B c.get()/B c:5
          2 | counter --init x               | A c.inc()
          0 | register --nil-reads-unknown   | A r.Read() -> nil
          2 | register --nil-reads-unknown   | A r.read() -> 0/A q.deq() -> nil
          0 | set                            | A s.add(1)/A s:true/B s.add(1)/B s:false
          1 | lock                           | A l.lock()/A l:void/B l.lock()/B l:void
          0 | snapshot                       | B s.update(1)/B s:void/A s.scan()/A s:[0, 1, 0]
          1 | snapshot                       | B s.update(1)/B s:void/A s.scan()/A s:[1, 0, 0]
          2 | snapshot                       | Q s.update(1)/Q s:void/R s.scan()/R s:[0, 1, 0]
          2 | heap                           | A r.read()
          2 | register --condition strict    | A r.read()
          2 | register --init 1,2            | A r.read()
          2 | register --limit 0             | A r.read()
          2 | queue --init 1                 | A q.deq()
          2 | queue --condition safe         | A q.deq()
          """)
  void exitsWithTheVerdict(int status, String options, String events) throws IOException {
    Run run = check("--spec " + options, file("h.txt", events));
    assertThat(run.status).as("%s", run).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          register          | A read() -> 5        | taken to be 0. The history holds with --init 5.
          register --init 1 | A read() -> nil      | taken to be 1. The history holds with --init nil.
          snapshot          | A scan() -> [x]      | The history holds with --init x.
          counter           | A get() -> 3         | The history holds with --init 3.
          register          | A read() -> 0        | If it is not, give it with --init.
          stack             | A pop() -> null      | If it means that there was none, write empty.
          """)
  void saysWhatTheVerdictTakesForGranted(String options, String events, String hint)
      throws IOException {
    assertThat(check("--spec " + options, file("h.txt", events)).err.strip()).endsWith(hint);
  }

  @Test
  void isSilentOnAnInitialValueThatWasGivenOrMakesNoDifference() throws IOException {
    assertThat(check("--spec register --init 0", file("h.txt", "A read() -> 0")).err).isEmpty();
    assertThat(check("--spec register", file("h.txt", STALE)).err).isEmpty();
  }

  @Test
  void aBadFileHidesNoOtherVerdict() throws IOException {
    Path good = file("good.txt", GOOD);
    Path unknown = file("unknown.txt", "# a queue/A r.read()/B r.enq(1)");
    Path missing = dir.resolve("missing.txt");
    Path stale = file("stale.txt", STALE);
    Run run =
        check("--spec register --json", good, unknown, missing, dir, file("empty", ""), stale);
    assertThat(run.status).isEqualTo(2);
    JsonObject violated = verdict(stale, false);
    violated.add("prefix", JsonParser.parseString("{events: 3, line: 4, longest: true}"));
    assertThat(run.json()).containsExactly(verdict(good, true), violated);
    assertThat(run.err)
        .hasLineCount(4)
        .contains(unknown + ":3: A register has no method enq")
        .contains(missing + ": There is no such file.")
        .contains("empty:1: There are no events");
  }

  @Test
  void aSearchPastItsLimitIsUndecidedAndAViolationOutranksIt() throws IOException {
    StringBuilder events = new StringBuilder();
    for (int t = 0; t < 40; t++) {
      events.append("T%d s.push(%d)/".formatted(t, t % 20));
    }
    for (int t = 0; t < 40; t++) {
      events.append("T%d s:void/".formatted(t));
    }
    Path hard = file("hard.txt", events + "T0 s.pop()/T0 s:0/".repeat(3));
    Run run = check("--spec stack --limit 0.2 --json", hard);
    assertThat(run.status).isEqualTo(3);
    assertThat(run.json()).containsExactly(verdict(hard, null));
    Path wrong = file("wrong.txt", "A s.pop()/A s:1");
    assertThat(check("--spec stack --limit 0.2", wrong, hard).status).isEqualTo(1);
  }

  private static JsonObject verdict(Path file, Boolean holds) {
    JsonObject json = new JsonObject();
    json.addProperty("file", file.toString());
    json.addProperty("condition", "linearizable");
    json.addProperty("holds", holds);
    return json;
  }

  @Test
  void namesTheLinesAtFault() throws IOException {
    assertThat(check("--spec register", file("h.txt", STALE)).out)
        .contains("h.txt: Not linearizable. ", "  line 3: B r.read() → 0");
  }

  @Test
  void givesTheLongestPrefixThatHolds() throws IOException {
    String twice =
        ":a :invoke :acquire nil/:a :ok :acquire nil/# next/:b :invoke :acquire nil/:b :ok :acquire nil";
    assertThat(check("--spec mutex", file("m.log", twice)).out)
        .contains("The longest prefix that holds has 3 events. The next, on line 5, breaks it.");
  }

  @Test
  void saysWhenAVerdictNeedsALockWithNoOwner() throws IOException {
    assertThat(check("--spec lock", file("b", "A acquire() -> ok/B release() -> ok")).err)
        .contains("If only the holder may, write lock() and unlock().");
    assertThat(check("--spec lock", file("a", "A acquire() -> ok/A release() -> ok")).err)
        .isEmpty();
  }

  @Test
  void writesAPageInWhichTextStaysText() throws IOException {
    Path page = dir.resolve("out/page.html");
    Path tagged = file("a&b.txt", "\"<marquee>\" r.read()/\"<marquee>\" r:1");
    assertThat(check("--spec register --html", page, tagged, file("bad", "<marquee>")).status)
        .isEqualTo(2);
    assertThat(page)
        .content()
        .contains("<svg", "a&amp;b.txt", "&lt;marquee")
        .doesNotContain("<marquee");
  }

  @Test
  void neverWritesThePageOverAHistory() throws IOException {
    Path first = file("first.txt", GOOD);
    assertThat(check("--spec register --html", first, file("second.txt", GOOD)).err)
        .contains("would overwrite");
    assertThat(check("--spec register", first).status).isZero();
  }

  @Test
  void publicHistoriesGiveTheirPublishedVerdicts() throws IOException {
    Path folder = Home.dir().resolveSibling("shared").resolve("histories");
    Path expected = folder.resolve("expected.tsv");
    assumeTrue(Files.exists(expected), "the public histories are not in " + folder);
    List<String> rows = Files.readAllLines(expected).stream().filter(r -> r.contains("/")).toList();
    assertThat(rows).isNotEmpty();
    for (String row : rows) {
      String[] fields = row.split("\t", -1);
      String option = row.startsWith("etcd") ? "--init nil" : "--nil-reads-unknown";
      Run run = check("--spec cas-register " + option, folder.resolve(fields[0]));
      assertThat(run.status).as("%s", run).isEqualTo(Boolean.parseBoolean(fields[1]) ? 0 : 1);
    }
  }
}
