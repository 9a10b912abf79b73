package interleave.internal.grading.exercise;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where the running code was loaded from, whether by the launcher, Maven, an IDE or a kernel. */
public final class Classpath {
  private Classpath() {}

  /** The jars or folders that hold these classes. */
  public static List<Path> of(Class<?>... classes) {
    return Arrays.stream(classes)
        .map(type -> path(type.getProtectionDomain().getCodeSource().getLocation()))
        .distinct()
        .toList();
  }

  /** All that another JVM needs to run the grader. */
  public static List<Path> all() {
    Set<Path> entries = new LinkedHashSet<>();
    if (Classpath.class.getClassLoader() instanceof URLClassLoader kernel) {
      Arrays.stream(kernel.getURLs()).map(Classpath::path).forEach(entries::add);
    }
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        entries.add(Path.of(entry).toAbsolutePath());
      }
    }
    return List.copyOf(entries);
  }

  private static Path path(URL url) {
    try {
      return Path.of(url.toURI());
    } catch (URISyntaxException unescaped) {
      return Path.of(url.getPath());
    }
  }
}
