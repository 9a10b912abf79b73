package interleave;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.DiffUtils;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import interleave.explore.Property;
import interleave.internal.Listing;
import interleave.internal.Shelf;
import interleave.live.Rounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds of every construction in ordinary Java. -Donly=regex picks entries by name. */
class OrdinaryConstructionsTest {
  private static final int SCREEN = 90;
  private static final int LINES_THAT_MATTER = 8;

  static Stream<Named<Ordinary>> entries() {
    return Ordinary.all().stream()
        .filter(entry -> entry.name().matches(System.getProperty("only", ".*")))
        .map(entry -> Named.of(entry.name(), entry));
  }

  static Stream<Named<Ordinary>> right() {
    return entries().filter(entry -> entry.getPayload().twin() == null);
  }

  static Stream<Named<Ordinary>> pitfalls() {
    return entries().filter(entry -> entry.getPayload().twin() != null);
  }

  @ParameterizedTest(name = "verdict of {0}")
  @MethodSource("entries")
  void getsItsVerdictAndHasNoRace(Ordinary entry) {
    assertThat(Catalog.scenario(entry.name()).explore().expect(entry.verdict()).races()).isEmpty();
  }

  @ParameterizedTest(name = "races of {0}")
  @MethodSource("right")
  @Tag("slow")
  void isShownFreeOfRaces(Ordinary entry) {
    Catalog.scenario(entry.name()).explore(Property.RACE_FREE).expect("holds");
  }

  @ParameterizedTest(name = "progress of {0}")
  @MethodSource("entries")
  @Tag("slow")
  void hasItsProgressCondition(Ordinary entry) {
    Catalog.scenario(entry.name()).progress().expect(entry.progress());
  }

  @ParameterizedTest(name = "{0} live")
  @MethodSource("right")
  @Tag("slow")
  void passesOnRealThreads(Ordinary entry) {
    Rounds rounds = Catalog.scenario(entry.name()).live().deadline(Duration.ofMinutes(1)).run(300);
    assertThat(rounds.expectAtLeast(entry.verdict()).rounds()).isEqualTo(300);
  }

  @ParameterizedTest(name = "{0} beside its twin")
  @MethodSource("pitfalls")
  void aPitfallDiffersFromItsTwinInTheLineThatMatters(Ordinary entry) {
    Ordinary twin = entry.model();
    int changed =
        DiffUtils.diff(code(twin.type()), code(entry.type())).getDeltas().stream()
            .mapToInt(delta -> Math.max(delta.getSource().size(), delta.getTarget().size()))
            .sum();
    // A right class may be used wrongly, as with more threads than it has room for.
    assertThat(changed).isBetween(entry.type() == twin.type() ? 0 : 1, LINES_THAT_MATTER);
    assertThat(List.of(entry.verdict(), entry.progress()))
        .isNotEqualTo(List.of(twin.verdict(), twin.progress()));
  }

  @Test
  void eachFitsOnAScreen() {
    assertThat(shelf())
        .allSatisfy(type -> assertThat(code(type)).as("%s", type).hasSizeLessThan(SCREEN));
  }

  @Test
  void eachIsInTheCatalogueOrAPartOfOneThatIs() {
    List<Class<?>> listed = Ordinary.all().stream().<Class<?>>map(Ordinary::type).toList();
    assertThat(shelf())
        .filteredOn(type -> !listed.contains(type))
        .allMatch(
            part ->
                shelf().stream()
                    .anyMatch(
                        whole ->
                            whole != part
                                && code(whole).toString().contains(part.getSimpleName())));
    assertThat(Catalog.names()).doesNotHaveDuplicates();
  }

  @Test
  void theirListingsCompileWithNothingButAThreadId(@TempDir Path folder) throws IOException {
    List<String> javac =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                folder.toString(),
                "-d",
                folder.toString()));
    String id =
        "package interleave.memory; public class ThreadID { public static native int get(); }";
    javac.add(Files.writeString(folder.resolve("ThreadID.java"), id).toString());
    for (Class<?> type : shelf()) {
      Path file = folder.resolve(type.getSimpleName() + ".java");
      javac.add(Files.writeString(file, Listing.of(type).shown()).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, javac.toArray(String[]::new)))
        .isZero();
  }

  private static List<Class<?>> shelf() {
    return Library.SHELF;
  }

  private static final class Library {
    static final List<Class<?>> SHELF =
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages(
                    Stream.concat(
                            Stream.of("interleave.pitfalls"),
                            Ordinary.all().stream().map(entry -> entry.type().getPackageName()))
                        .distinct()
                        .toList())
                .stream()
                .filter(
                    type ->
                        type.isTopLevelClass()
                            && !type.getSimpleName().contains("-")
                            && !type.getSimpleName().endsWith("Test"))
                .<Class<?>>map(JavaClass::reflect)
                .filter(Shelf::isOrdinary)
                .toList();
  }

  /** Its lines, without imports, comments and its own name. */
  private static List<String> code(Class<?> type) {
    return Listing.of(type)
        .shown()
        .replaceAll("(?s:/\\*.*?\\*/)|//.*|(?m:^(package|import) .*)", "")
        .replace(type.getSimpleName(), "It")
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
