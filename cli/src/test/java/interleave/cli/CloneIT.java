package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;

class CloneIT {
  @Test
  void aCloneBuildsItselfOnceAndAgainOnlyWhenItsOwnSourcesChange() throws Exception {
    assumeTrue(Files.exists(Home.dir().resolve(".git")), "This copy is not a git checkout.");
    Kit.needs(Child.find("git").isPresent(), "git is not on the PATH");
    Kit kit = new Kit(Kit.folder());
    Run.expect(0, Child.command("git", "clone", "-q", "file://" + Home.dir(), kit.dir()));
    assertThat(Run.expect(2, kit.bare("verify")).err()).startsWith("Maven was not found: install");

    Files.writeString(kit.dir().resolve("exercises/src/dekker/Dekker.java"), "class Half {");
    try (Run interrupted = new Run(kit.course("verify"))) {
      interrupted.await("Interleave library");
    }
    Run first = Run.expect(0, kit.course("verify", "peterson", "--json"));
    assertThat(first.err()).contains("Building");
    assertThat(first.out().lines()).singleElement().asString().startsWith("{");

    Files.writeString(kit.dir().resolve("exercises/src/dekker/Dekker.java"), "class Half {{");
    assertThat(Run.expect(0, kit.bare("verify", "peterson")).err()).isEmpty();
    assertThat(Run.expect(0, Child.command("git", "-C", kit.dir(), "status", "--short")).out())
        .isEqualTo(" M exercises/src/dekker/Dekker.java\n");

    Path source = kit.dir().resolve("lib/src/main/java/interleave/locks/Peterson.java");
    Files.writeString(source, "}", StandardOpenOption.APPEND);
    Run broken = Run.expect(2, kit.course("verify", "peterson", "--json"));
    assertThat(broken.err()).contains("Peterson.java", "The build failed");
    assertThat(broken.out()).isEmpty();
  }
}
