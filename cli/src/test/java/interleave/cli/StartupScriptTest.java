package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.internal.grading.rules.CellImports;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StartupScriptTest {
  private static final List<String> IMPORTED_BY_THE_KERNELS =
      List.of(
          "java.lang",
          "java.io",
          "java.math",
          "java.net",
          "java.time",
          "java.util",
          "java.util.concurrent",
          "java.util.prefs",
          "java.util.regex");

  @Test
  void everyPublicClassOfTheLibraryGoesByItsSimpleNameInACell() throws IOException {
    List<String> packages = new ArrayList<>(IMPORTED_BY_THE_KERNELS);
    Pattern.compile("(?m)^import ([\\w.]+)\\.\\*;")
        .matcher(Folders.resource("kernel/imports.jsh"))
        .results()
        .forEach(found -> packages.add(found.group(1)));
    Path sources = Home.dir().resolve("lib/src/main/java");
    try (Stream<Path> files = Files.walk(sources)) {
      assertThat(
              files
                  .map(file -> sources.relativize(file).toString())
                  .map(file -> file.replaceAll("[/\\\\]", ".").replaceFirst("\\.java$", ""))
                  .filter(name -> !name.startsWith("interleave.internal.") && isPublic(name)))
          .contains("interleave.Scenario")
          .allSatisfy(
              name -> {
                String simple = name.substring(name.lastIndexOf('.'));
                assertThat(
                        packages.stream().map(p -> p + simple).filter(StartupScriptTest::isPublic))
                    .containsExactly(name);
              });
    }
  }

  @Test
  void anAnswerHasTheImportsOfACell() {
    Stream<String> ofTheScript =
        Pattern.compile("(?m)^import (.*);")
            .matcher(Folders.resource("kernel/imports.jsh"))
            .results()
            .map(found -> found.group(1))
            .filter(name -> !name.matches("(org.jfree|tech.tablesaw|interleave.grader).*"));
    Stream<String> ofTheKernels =
        IMPORTED_BY_THE_KERNELS.stream()
            .filter(name -> !name.matches("java.(lang|util.prefs)")) // Not in java.base.
            .map(name -> name + ".*");
    assertThat(CellImports.ALL)
        .containsExactlyInAnyOrderElementsOf(Stream.concat(ofTheScript, ofTheKernels).toList());
  }

  private static boolean isPublic(String name) {
    try {
      ClassLoader loader = StartupScriptTest.class.getClassLoader();
      return Modifier.isPublic(Class.forName(name, false, loader).getModifiers());
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
