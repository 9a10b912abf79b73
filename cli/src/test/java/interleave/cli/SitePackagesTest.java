package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SitePackagesTest {
  @TempDir Path venv;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a-1.dist-info/RECORD   | a-1.dist-info/INSTALLER,, | true
          a-1.dist-info/RECORD   | a-1.dist-info/METADATA,,  | false
          a-1.dist-info/RECORD   | ''                        | false
          a-1.dist-info/METADATA | Name: a                   | false
          ~ackage/__init__.py    | ''                        | false
          """)
  void onlyAPackageThatPipFinishedIsWhole(String name, String text, boolean whole)
      throws IOException {
    Path site = venv.resolve(Child.WINDOWS ? "Lib" : "lib/python3.12").resolve("site-packages");
    Files.createDirectories(site.resolve(name).getParent());
    Files.writeString(site.resolve(name), text);
    assertThat(SitePackages.whole(venv)).isEqualTo(whole);
  }
}
