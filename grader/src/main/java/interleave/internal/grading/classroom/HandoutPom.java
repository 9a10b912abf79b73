package interleave.internal.grading.classroom;

import interleave.internal.Markup;
import interleave.internal.grading.exercise.Resources;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The Maven project of a handout, which has the kit as jars and not as modules. */
final class HandoutPom {
  private HandoutPom() {}

  static String text(Path jars) throws IOException {
    StringBuilder dependencies = new StringBuilder();
    for (Path jar : Folders.list(jars)) {
      String name = Markup.escape(jar.getFileName().toString());
      // Surefire looks for JUnit by its own coordinates.
      if (name.endsWith(".jar") && !name.matches(".*(junit|opentest4j|jcstress).*")) {
        dependencies.append(
            """
                <dependency>
                  <groupId>interleave.runtime</groupId>
                  <artifactId>%s</artifactId>
                  <version>1</version>
                  <scope>system</scope>
                  <systemPath>${project.basedir}/../runtime/lib/%s</systemPath>
                </dependency>
            """
                .formatted(name.replace(".jar", ""), name));
      }
    }
    return Resources.text(HandoutPom.class, "handout-pom.xml")
        .replace("@JUNIT@", Test.class.getPackage().getImplementationVersion())
        .replace("    <!-- The kit's jars. -->\n", dependencies);
  }
}
