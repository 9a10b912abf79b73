package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Builds on disk what an interruption leaves, and runs the set-up on it with the real pip. */
class PythonIT {
  private static final String MARKER = ".course/pip.unfinished";

  private TinyKit kit;

  /** An environment that has been created, with no packages yet. */
  @BeforeEach
  void createVenv() throws Exception {
    kit = TinyKit.create();
    Run.expect(0, Child.command(kit.dir().resolve("bin/python3"), "-I", "-m", "venv", kit.venv()));
    kit.write(".course/venv/venv.done", "1");
  }

  @Test
  void aPackageWithoutItsRecordIsHealedAlsoAfterAnInterruptedHealing() throws Exception {
    TinyKit.halfUnpack(kit.venv(), "lab");
    Path site = TinyKit.site(kit.venv());
    Files.createFile(Files.createDirectory(site.resolve("tool-1.dist-info")).resolve("METADATA"));
    kit.write(MARKER, "JupyterLab");
    kit.write(".course/wheels/lab-1-py3-none-any.whl", "PK");

    Run.expect(0, kit.online("tools"));

    assertWhole("lab", "tool");
    assertThat(Run.expect(0, kit.offline("tools")).err()).isEmpty();
  }

  @Test
  void halfAPackageIsHealedEvenIfItIsStampedAsDone() throws Exception {
    installLab();
    TinyKit.halfUnpack(kit.venv(), "lab");

    Run.expect(0, kit.online("jupyter"));

    assertWhole("lab");
  }

  @Test
  void anEnvironmentThatWasHalfMadeOrHalfDeletedIsMadeAgain() throws Exception {
    kit.write(".course/venv/venv.done", "");
    kit.write(".course/venv/requirements.txt.done", "lab==1\n");
    kit.write(MARKER, "");

    Run.expect(0, kit.online("jupyter"));

    assertWhole("lab");
    assertThat(kit.dir().resolve(MARKER)).doesNotExist();
  }

  @Test
  void aFailedDownloadNamesItsCauseAndLeavesTheEnvironmentInUse() throws Exception {
    installLab();

    assertThat(Run.expect(2, kit.offline("tools")).err())
        .contains("pip could not install the test tools: No matching distribution found for tool")
        .doesNotContain("network");

    assertThat(Run.expect(0, kit.offline("jupyter")).err()).isEmpty();
    assertWhole("lab");
  }

  @Test
  void healingWaitsUntilItsPackagesCanBeFetched() throws Exception {
    installLab();
    TinyKit.halfUnpack(kit.venv(), "tool");
    kit.write(MARKER, "");

    Run.expect(2, kit.offline("tools"));
    assertThat(Run.expect(0, kit.offline("jupyter")).err()).contains("as it is");

    assertWhole("lab");
    assertThat(kit.dir().resolve(MARKER)).exists();
  }

  @Test
  void anAssetIsReplacedOnlyByAWholeOneAndLeavesTheMarkerAlone() throws Exception {
    kit.write(MARKER, "");
    kit.write(".course/packages/asset/done", "asset==0");
    Path old = kit.write(".course/packages/asset/old.py", "");

    Run.expect(2, kit.offline("asset"));
    assertThat(old).exists();

    kit.write(".course/packages/asset.draft/asset.py", "whole = (");
    Run.expect(0, kit.online("asset"));
    assertThat(old).doesNotExist();
    assertThat(old.resolveSibling("asset.py")).hasContent("whole = True");
    assertThat(kit.dir().resolve(MARKER)).exists();
    assertThat(Run.expect(0, kit.offline("asset")).err()).isEmpty();
  }

  @Test
  void thePipOfAKilledCommandIsWaitedFor() throws Exception {
    kit.write(MARKER, "");
    // This pip blocks on reading its requirements, for as long as the test likes.
    Path pipe = kit.dir().resolve("pipe.txt");
    Run.expect(0, Child.command("mkfifo", pipe));
    ProcessBuilder pip = kit.offline("unused");
    pip.command(Python.in(kit.venv()).command("-m", "pip", "install", "-r", pipe).command());

    try (Run orphan = new Run(pip);
        Run next = new Run(kit.online("jupyter"))) {
      next.await("Waiting for an earlier set-up in process " + orphan.handle().pid());
      assertThat(next.err()).doesNotContain("Creating", "Installing");
      orphan.handle().destroyForcibly();
      next.await("unpacking");
      next.handle().onExit().get();
    }

    assertWhole("lab");
  }

  /** As a finished set-up leaves it. */
  private void installLab() throws Exception {
    TinyKit.halfUnpack(kit.venv(), "lab");
    Path site = TinyKit.site(kit.venv());
    Files.writeString(site.resolve("lab.py"), "whole = True");
    Files.write(
        site.resolve("lab-1.dist-info/RECORD"), List.of("lab.py,,", "lab-1.dist-info/INSTALLER,,"));
    kit.write(".course/venv/requirements.txt.done", "lab==1\n");
  }

  private void assertWhole(String... packages) throws Exception {
    for (String name : packages) {
      Run.expect(0, Python.in(kit.venv()).command("-c", "from " + name + " import whole"));
    }
  }
}
