package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The zip, on a machine that has a JDK and little else. */
class DistributionIT {
  private static Kit kit;

  @BeforeAll
  static void unpack() throws Exception {
    kit = Kit.unpack();
  }

  @Test
  void itHoldsWhatAHandoutCopies() {
    assertThat(Home.KIT_FILES).allSatisfy(file -> assertThat(kit.dir().resolve(file)).exists());
  }

  @Test
  void verifyCheckAndGradeNeedNeitherMavenNorPython() throws Exception {
    JsonObject verdict = json(Run.expect(1, kit.bare("verify", "mrsw-diagonal", "--json")));
    assertThat(verdict.get("name").getAsString()).isEqualTo("mrsw-diagonal");

    Path history = Files.writeString(Kit.folder().resolve("é.txt"), "Zoë q.enq(1)\nZoë q:void\n");
    JsonObject check = json(Run.expect(0, kit.bare("check", history, "--spec=queue", "--json")));
    assertThat(check.get("file").getAsString()).isEqualTo(history.toString());

    JsonObject grade = json(Run.expect(0, kit.bare("grade", "dekker", "--solutions", "--json")));
    assertThat(grade.get("score").getAsDouble())
        .isPositive()
        .isEqualTo(grade.get("max").getAsDouble());
  }

  @Test
  void anActiveCondaEnvironmentIsUsedAndMissingFontsGetOneSentence() throws Exception {
    Path folder = Kit.folder();
    Path prose = Kit.notebook(folder.resolve("prose.ipynb"), List.of("# No code"));
    ProcessBuilder course = kit.bare("notebooks", prose);
    course.environment().put("CONDA_PREFIX", Kit.PYTHON.getParent().getParent().toString());
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    course.environment().put("FONTCONFIG_FILE", noFonts.toString());
    course.environment().put("JAVA_TOOL_OPTIONS", "-Duser.home=" + Kit.SCRATCH);
    Run run = Run.expect(0, course);
    assertThat(run.out()).contains("1 passed");
    if (Child.OS.equals("linux")) {
      assertThat(run.err()).contains("Java finds no font", "install one (");
    }
  }

  private static JsonObject json(Run run) throws Exception {
    return JsonParser.parseString(run.out()).getAsJsonObject();
  }
}
