package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkippedTestsTest {
  private static final String REPORT =
      """
      <testsuite>
        <testcase name="ran" classname="a.RoomIT"/>
        <testcase name="onSlides" classname="a.RoomIT">
          <skipped type="org.opentest4j.TestAbortedException"><![CDATA[org.opentest4j.TestAbortedException: Assumption failed: no browser
          at a.RoomIT.onSlides]]></skipped>
        </testcase>
        <testcase name="each(int)[1]" classname="a.RoomIT"><skipped message="not here"/></testcase>
        <testcase name="each(int)[2]" classname="a.RoomIT"><skipped message="not here"/></testcase>
      </testsuite>
      """;

  @Test
  void eachSkippedTestOfThisRunIsNamedOnceWithItsReason(@TempDir Path checkout) throws IOException {
    Path reports = Files.createDirectories(checkout.resolve("cli/target/failsafe-reports"));
    Files.writeString(reports.resolve("TEST-a.RoomIT.xml"), REPORT);
    Path stale =
        Files.writeString(reports.resolve("TEST-a.OldIT.xml"), REPORT.replace("Room", "Old"));
    Files.setLastModifiedTime(stale, FileTime.fromMillis(0));

    assertThat(SkippedTests.since(FileTime.fromMillis(5_000), checkout))
        .containsExactly("RoomIT.each: not here", "RoomIT.onSlides: no browser");
  }
}
