package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A class of two on a real JupyterHub, on loopback. */
final class HubIT {
  private static final String QUICK_JVM =
      "-XX:TieredStopAtLevel=1 -XX:Tier3InvocationThreshold=1500 -XX:Tier3MinInvocationThreshold=700 -XX:Tier3CompileThreshold=6000";
  private static final String ANSWER = "exercises/src/lose_updates/LoseUpdates.java";
  private static final String NEXT_WEEKS = "exercises/src/first_fix/FirstFix.java";

  private static HubClass people;
  private static HubAccount ann;
  private static HubAccount bob;
  private static HubAccess access;

  @BeforeAll
  static void enrol() throws Exception {
    Kit.needs(HubAccount.isRoot(), "only root on Linux can make the hub's two accounts");
    people = new HubClass();
    ann = people.enrol();
    bob = people.enrol();
    access = HubAccess.of(List.of(ann.name(), bob.name()));
  }

  @AfterAll
  static void dismiss() throws IOException {
    if (people != null) {
      people.close();
    }
  }

  @Test
  void whatStudentsMustOrMustNotReachIsChecked() throws Exception {
    assertThatThrownBy(() -> access.requireHidden(people.folder))
        .hasMessageContaining("holds the solutions. Close it: chmod 700 '" + people.folder);
    assertThatThrownBy(() -> access.requireOpen("the JDK", Kit.folder(), "move it"))
        .hasMessageContaining(Kit.SCRATCH + " is closed to " + ann.name() + ": move it");
    assertThatThrownBy(() -> access.requireSafe(bob.home().resolve("hub")))
        .hasMessageContaining(bob.name() + " can change " + bob.home());
    assertThatThrownBy(() -> HubAccess.of(List.of(ann.name(), ann.name() + "-not")))
        .hasMessageContaining("no account for " + ann.name() + "-not:");

    Path hidden = Files.writeString(Kit.folder().resolve("python"), "#!/bin/sh\necho \"$0\"\n");
    HubFolder.permit(hidden, "rwxr-xr-x");
    assertThatThrownBy(() -> HubPython.choose(new HubFolder(people.folder), hidden, access))
        .hasMessageContaining("Students cannot use the Python " + hidden)
        .hasMessageContaining(Kit.SCRATCH + " is closed");
  }

  @Test
  void twoStudentsWorkApart() throws Exception {
    Kit kit = Kit.unpack();
    HubFolder hub = new HubFolder(people.folder.resolve("hub d'été"));
    HubClass.lendJupyterLab(HubPython.choose(hub, null, access));
    firstWeek(kit, hub);
    secondWeek(kit, hub);

    Path solution = kit.dir().resolve("exercises/src/first_fix/solution/FirstFix.java");
    String url = Files.readString(hub.config()).replaceFirst("(?s).*\\.bind_url = '(.*?)'.*", "$1");
    ProcessBuilder start =
        Child.command(hub.environment().resolve("bin/jupyterhub"), "-f", hub.config());
    try (Run server = new Run(start.directory(Kit.SCRATCH.toFile()))) {
      server.await("JupyterHub is now running");
      ProcessBuilder session = Kit.python("hub_session.py", url, ann.name(), bob.name(), solution);
      session.environment().put("PASSWORD", people.password);
      try {
        Run.expect(0, session);
      } catch (AssertionError failure) {
        throw new AssertionError(failure.getMessage() + "\nThe hub's log:\n" + server.err());
      }
    }

    // Both have solved it, but only Ann has saved her notebook.
    Path collected = Kit.folder().resolve("collected");
    Run.expect(0, kit.course("hub", "collect", hub.dir(), collected));
    assertThat(firstFix(collected, ann)).contains("public synchronized int");
    assertThat(firstFix(collected, bob)).contains("public int");
  }

  private static String firstFix(Path collected, HubAccount student) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(collected.resolve(student.name() + ".zip"))) {
      return Files.readString(zip.getPath("first_fix/FirstFix.java"));
    }
  }

  /** Bob has a link in the place of his folder, to one that only root may write in. */
  private static void firstWeek(Kit kit, HubFolder hub) throws Exception {
    Path roots = people.folder.resolve("root's");
    Path bait = Files.createDirectories(roots.resolve("exercises/src"));
    Files.writeString(roots.resolve("handout.json"), "root's own");
    HubFolder.share(roots);
    assertThat(bob.run("ln -s \"$1\" \"$2\"", roots, bob.folder()).succeeded).isTrue();

    Path roster = Files.write(Kit.folder().resolve("roster"), List.of(ann.name(), bob.name()));
    Run run = setUp(1, kit, hub, "--roster", roster, "--only", "lose-updates", "--heap", "400m");
    assertThat(run.err()).contains("Not handed out to " + bob.name() + ":");
    assertThat(bait).isEmptyDirectory();
    assertThat(roots.resolve("handout.json")).hasContent("root's own");
    assertThat(ann.folder().resolve(NEXT_WEEKS)).doesNotExist();
    Files.delete(bob.folder());
  }

  /** Ann's work and the instructor's settings stay, and Bob gets both weeks. */
  private static void secondWeek(Kit kit, HubFolder hub) throws Exception {
    Path work = ann.folder().resolve(ANSWER);
    String answer = append(work, "// Ann's work\n");
    String config = append(hub.config(), instructorsSettings());
    setUp(0, kit, hub, "--only", "first-fix");
    assertThat(work).hasContent(answer);
    assertThat(hub.config()).hasContent(config);
    for (HubAccount student : access.students()) {
      assertThat(student.folder().resolve(ANSWER)).exists();
      assertThat(Files.getOwner(student.folder().resolve(NEXT_WEEKS)).getName())
          .isEqualTo(student.name());
      assertThat(student.folder().resolve("runtime")).isSymbolicLink();
      assertThat(student.folder()).isDirectoryNotContaining("glob:**/runtime-*");
    }
  }

  private static Run setUp(int status, Kit kit, HubFolder hub, Object... flags) throws Exception {
    ProcessBuilder setUp = kit.course("hub", "setup", hub.dir(), List.of(flags));
    setUp.environment().put(Kernel.OPTIONS, QUICK_JVM);
    setUp.environment().put("PIP_COMPILE", "0");
    return Run.expect(status, setUp);
  }

  private static String append(Path file, String text) throws IOException {
    return Files.readString(Files.writeString(file, text, StandardOpenOption.APPEND));
  }

  private static String instructorsSettings() throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket proxy = new ServerSocket(0, 1, loopback);
        ServerSocket hub = new ServerSocket(0, 1, loopback);
        ServerSocket api = new ServerSocket(0, 1, loopback)) {
      return """
          c.JupyterHub.bind_url = 'http://127.0.0.1:%d'
          c.JupyterHub.hub_bind_url = 'http://127.0.0.1:%d'
          c.ConfigurableHTTPProxy.api_url = 'http://127.0.0.1:%d'
          """
          .formatted(proxy.getLocalPort(), hub.getLocalPort(), api.getLocalPort());
    }
  }
}
