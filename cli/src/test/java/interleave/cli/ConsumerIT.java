package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** The library as a plain Maven dependency. */
class ConsumerIT {
  private static final Path BUILT = Home.dir().resolve("lib/target");
  private static final String NAME = "interleave-" + Kit.VERSION;

  @Test
  void itComesWithSourcesAndJavadoc() throws Exception {
    try (JarFile sources = new JarFile(BUILT.resolve(NAME + "-sources.jar").toFile());
        JarFile javadoc = new JarFile(BUILT.resolve(NAME + "-javadoc.jar").toFile())) {
      assertThat(sources.getEntry("interleave/Scenario.java")).isNotNull();
      assertThat(javadoc.getEntry("interleave/Scenario.html")).isNotNull();
      assertThat(javadoc.stream()).noneMatch(entry -> entry.getName().contains("internal"));
    }
  }

  @Test
  void anotherProjectExploresItsOwnClassAndReadsTheCounterexample() throws Exception {
    Path folder = Files.createTempDirectory(Kit.SCRATCH, "consumer");
    Path project = folder.resolve("project");
    Folders.copy(Home.dir().resolve("cli/src/test/consumer"), project);

    // A repository of its own, fed from the developer's, which must not gain a stale library.
    Path repository = folder.resolve("repository");
    install(repository, "interleave-parent", Home.dir().resolve("pom.xml"), "pom");
    install(repository, "interleave", Home.dir().resolve("lib/pom.xml"), "pom");
    install(repository, "interleave", BUILT.resolve(NAME + ".jar"), "jar");
    String cache =
        "<id>cache</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>"
            .formatted(Path.of(System.getProperty("interleave.repository")).toUri());
    Path settings =
        Files.writeString(
            folder.resolve("settings.xml"),
            """
            <settings>
              <localRepository>%1$s</localRepository>
              <profiles><profile>
                <id>cache</id>
                <repositories><repository>%2$s</repository></repositories>
                <pluginRepositories><pluginRepository>%2$s</pluginRepository></pluginRepositories>
              </profile></profiles>
            </settings>
            """
                .formatted(repository, cache));

    ProcessBuilder maven =
        Child.command(
            "mvn",
            "-B",
            "-q",
            "-s",
            settings,
            "-Pcache",
            "-Dinterleave.version=" + Kit.VERSION,
            "test");
    maven.environment().remove("MAVEN_PROJECTBASEDIR");
    maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    assertThat(Run.expect(1, maven.directory(project.toFile())).out())
        .contains("Tests run: 2, Failures: 1, Errors: 0", "readThenWriteExcludes")
        .contains("No mutual exclusion", "reads false from taken", "Schedule: A B");
  }

  private static void install(Path repository, String artifact, Path file, String type)
      throws Exception {
    Path folder = repository.resolve("interleave").resolve(artifact).resolve(Kit.VERSION);
    String name = artifact + "-" + Kit.VERSION + "." + type;
    Files.copy(file, Files.createDirectories(folder).resolve(name));
  }
}
