package interleave.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.internal.Install;
import interleave.internal.Trees;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the launcher finds its tools. Most JDKs here are scripts that say how they were run. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String UTILITIES =
      "cat cksum cp dirname find grep ln locale mkdir mv readlink rm sed sort tee touch tr uname";

  private record Result(int status, String out, String err) {}

  private final Map<String, String> environment = new HashMap<>();
  private Path root;
  private Path bin;
  private Path kit;
  private Path launcher;
  private Path folder;

  @BeforeEach
  void layOutAKit() throws IOException {
    boolean accents = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    root = Files.createTempDirectory(accents ? "cours d'été " : "cours d'ete ").toRealPath();
    folder = root;
    bin = Files.createDirectory(root.resolve("bin"));
    Path utilities = Files.createDirectory(root.resolve("utilities"));
    for (String name : UTILITIES.split(" ", -1)) {
      Files.createSymbolicLink(utilities.resolve(name), Child.find(name).orElseThrow());
    }
    kit = root.resolve("kit");
    Files.createDirectories(kit.resolve("runtime/lib"));
    launcher = Files.copy(Home.dir().resolve("course"), kit.resolve("course"));
    environment.put("PATH", bin + ":" + utilities);
    environment.put("ROOT", root.toString());
  }

  /** JUnit's own temporary folder would warn of each link that it deletes. */
  @AfterEach
  void deleteIt() throws IOException {
    Trees.delete(root);
  }

  @Test
  void aShimIsRunByItsOwnNameAndAskedAgainInEachFolderAndAfterEachSwitch() throws Exception {
    Path older = jdk("jdk 17", "17.0.2");
    Path newer = jdk("jdk 25", "25");
    script(
        root.resolve("manager"),
        "[ \"${0##*/}\" = java ] && exec \"$ROOT/$(cat .java-version)/bin/java\" \"$@\"");
    Files.createSymbolicLink(bin.resolve("java"), Path.of("../manager"));

    Files.writeString(root.resolve(".java-version"), "jdk 17");
    assertRunsOn(older);
    Files.writeString(root.resolve(".java-version"), "jdk 25");
    assertRunsOn(newer);
    folder = kit;
    Files.writeString(kit.resolve(".java-version"), "jdk 17");
    assertRunsOn(older);
  }

  @Test
  void aWrapperInJavaHomeMayChatter() throws Exception {
    Path jdk = jdk("jdk", "21-ea");
    script(
        root.resolve("wrapped/bin/java"),
        "echo 'wrapper version \"2\"'; exec \"$ROOT/jdk/bin/java\" \"$@\"");
    environment.put("JAVA_HOME", root.resolve("wrapped").toString());
    environment.put("JAVA_TOOL_OPTIONS", "-Dnote=version \"9\"");
    assertRunsOn(jdk);
  }

  @Test
  void aStaleJavaHomeGivesWayToThePath() throws Exception {
    environment.put("JAVA_HOME", root.resolve("gone").toString());
    assertRefused("holds no Java", "verify");
    Path jdk = jdk("jdk", "17");
    Files.createSymbolicLink(bin.resolve("java"), jdk.resolve("bin/java"));
    assertThat(assertRunsOn(jdk).err()).contains("holds no Java: using " + bin.resolve("java"));
  }

  @Test
  void aMissingOrOldJdkAndAJreEachGetOneSentence() throws Exception {
    assertRefused("Java was not found", "verify");
    environment.put("JAVA_HOME", jdk("8", "1.8.0_392").toString());
    assertRefused("is Java 8, which is too old", "verify");
    environment.put("JAVA_HOME", jdk("16", "16.0.2").toString());
    assertRefused("is Java 16, which is too old", "verify");
    environment.put("JAVA_HOME", jdk("jre", "21").toString());
    Files.delete(root.resolve("jre/bin/javac"));
    assertRefused("is a JRE", "verify");
  }

  @Test
  void aStubWithNoJavaBehindItIsQuoted() throws Exception {
    script(bin.resolve("java"), "echo 'Unable to locate a Java Runtime.' >&2; exit 1");
    Result result = course("verify");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("Unable to locate", "java does not run: install JDK 17");
  }

  @Test
  void mavenBuildsOnTheJdkBehindTheShim() throws Exception {
    Path jdk = jdk("jdk", "17");
    script(bin.resolve("java"), "exec \"$ROOT/jdk/bin/java\" \"$@\"");
    makeACheckout();
    script(
        bin.resolve("mvn"),
        "mkdir -p cli/target/runtime/lib; echo \"BUILD SUCCESS on $JAVA_HOME\"");
    assertRunsOn(jdk);
    assertThat(kit.resolve(".course/build.log")).hasContent("BUILD SUCCESS on " + jdk);
  }

  @Test
  void theClassArchiveIsTriedOnceAndOnlyByCommandsThatUseIt() throws Exception {
    environment.put("JAVA_HOME", jdk("jdk", "17").toString());
    Path calls = root.resolve("calls");
    course("check");
    environment.put("INTERLEAVE_ARCHIVE", "off");
    course("grade");
    assertThat(calls).content().doesNotContain("Rehearsal");
    environment.remove("INTERLEAVE_ARCHIVE");
    course("grade");
    course("verify");
    assertThat(calls).content().containsOnlyOnce("Rehearsal");
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, debian, '', '', apt install default-jdk",
    "Linux, linuxmint, ubuntu debian, base, apt install openjdk-21-jdk",
    "Linux, fedora, '', '', dnf install java-latest",
    "Linux, rocky, rhel centos fedora, '', dnf install java-21",
    "Linux, manjaro, arch, '', pacman",
    "Linux, alpine, '', '', apk",
    "Linux, opensuse-leap, suse opensuse, '', zypper",
    "Linux, nixos, '', '', adoptium.net",
    "Linux, debian, '', interleave, conda install",
    "Mac OS X, '', '', '', brew"
  })
  void theLauncherAndJavaGiveTheSameAdviceForASystem(
      String os, String id, String like, String conda, String expected) throws Exception {
    String release = "ID_LIKE=\"%s\"\nID=%s\n".formatted(like, id);
    Files.writeString(root.resolve("os-release"), release);
    script(bin.resolve("grep"), "cat \"$ROOT/os-release\"");
    script(bin.resolve("uname"), os.equals("Linux") ? "echo Linux" : "echo Darwin");
    environment.put("CONDA_PREFIX", conda);
    environment.put("CONDA_DEFAULT_ENV", conda);

    String advice = Install.JDK.advice(os, release, environment);
    assertThat(advice).contains(expected);
    assertRefused("(" + advice + ")", "verify");
    environment.put("JAVA_HOME", jdk("jdk", "17").toString());
    makeACheckout();
    assertRefused("(" + Install.MAVEN.advice(os, release, environment) + ")", "verify");
  }

  @Test
  void theWindowsLauncherIsAsciiWithCrlfHasItsLabelsAndGivesJavasAdvice() throws IOException {
    String text = Files.readString(Home.dir().resolve("course.cmd"), US_ASCII);
    assertThat(text.replace("\r\n", "")).doesNotContain("\n");
    assertThat(text).contains(Install.JDK.advice("Windows 11", "", Map.of()));
    List<String> lines = text.lines().toList();
    assertThat(lines.stream().filter(line -> line.contains("goto ")))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(lines).contains(line.replaceFirst(".*goto ", ":")));
  }

  @Test
  void aRealJdkRunsThroughAShimWithAnotherCollectorChosenAndTheLauncherLinked() throws Exception {
    useTheRealCourse();
    script(
        root.resolve("manager"),
        "unset JAVA_HOME; exec '%s'/bin/\"${0##*/}\" \"$@\"".formatted(Jdks.current()));
    Files.createSymbolicLink(bin.resolve("java"), root.resolve("manager"));
    environment.remove("JAVA_HOME");
    environment.put("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC -Xss2m");
    launcher = Files.createSymbolicLink(bin.resolve("course"), Path.of("../kit/course"));
    Result result = course("--version");
    assertThat(result.out()).as(result.err()).startsWith("Interleave ");
    assertThat(result.err()).contains("-Xss2m");
  }

  @Test
  void aPythonThatIsMissingOrUnfitGetsOneSentenceAndHidesNoOther() throws Exception {
    useTheRealCourse();
    Files.writeString(kit.resolve("requirements.txt"), "");
    Files.createDirectory(kit.resolve("notebooks"));
    assertRefused("Python was not found", "lab");
    script(bin.resolve("python3"), "exit 127");
    assertRefused("python3 is too old or does not run", "lab");
    Path later = root.resolve("later/python3");
    script(later, "[ \"$1\" = -c ]");
    environment.merge("PATH", ":" + later.getParent(), String::concat);
    assertRefused(later + " cannot create a virtual environment: install its venv module", "lab");
  }

  /** A JDK whose java answers questions, and otherwise prints its path and JAVA_HOME. */
  private Path jdk(String name, String version) throws IOException {
    Path home = root.resolve(name);
    script(home.resolve("bin/javac"), "");
    script(
        home.resolve("bin/java"),
        """
        echo "$*" >>"$ROOT/calls"
        [ -z "$JAVA_TOOL_OPTIONS" ] || echo "Picked up JAVA_TOOL_OPTIONS: $JAVA_TOOL_OPTIONS" >&2
        case $* in
          *-XshowSettings*) printf '    java.home = %%s\\nopenjdk version "%s"\\n' "$ROOT/%s" >&2 ;;
          *) echo "$0 in $JAVA_HOME" ;;
        esac"""
            .formatted(version, name));
    return home;
  }

  private void makeACheckout() throws IOException {
    Files.writeString(Files.createDirectory(kit.resolve("cli")).resolve("pom.xml"), "");
  }

  /** Gives the kit this test's JDK, and a jar that points to this test's classes. */
  private void useTheRealCourse() throws IOException {
    environment.put("JAVA_HOME", Jdks.current().toString());
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    String classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" "));
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classes);
    Path jar = kit.resolve("runtime/lib/classes.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  private Result assertRunsOn(Path jdk) throws Exception {
    Result result = course("check");
    assertThat(result.out()).as(result.err()).isEqualTo(jdk + "/bin/java in " + jdk + "\n");
    return result;
  }

  private void assertRefused(String cause, String command) throws Exception {
    Result result = course(command);
    assertThat(result.err().lines().filter(line -> !line.startsWith("Creating")))
        .singleElement()
        .asString()
        .contains(cause, "install");
    assertThat(result.out()).isEmpty();
    assertThat(result.status()).isEqualTo(2);
  }

  private Result course(String command) throws Exception {
    Path out = root.resolve("out");
    Path err = root.resolve("err");
    ProcessBuilder course = Child.command(launcher, command).directory(folder.toFile());
    course.environment().clear();
    course.environment().putAll(environment);
    int status = course.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Result(status, Files.readString(out), Files.readString(err));
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + text + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
