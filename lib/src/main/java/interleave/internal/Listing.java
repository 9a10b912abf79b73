package interleave.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Source code to show beside a run.
 *
 * @param name a file's name, or what stands for it
 * @param offset how many lines the compiler saw before the first of {@code text}
 * @param text empty if the source is not at hand
 */
public record Listing(String name, int offset, String text) {
  /** Where a jar or a class loader keeps the sources of its classes. */
  public static final String FOLDER = "META-INF/interleave-source/";

  private static final List<String> SOURCE_ROOTS =
      List.of("src/main/java", "src/test/java", "src", "");
  private static final int LEVELS_UP = 4;

  private static volatile Function<Class<?>, Optional<Listing>> cells = type -> Optional.empty();

  /** Tells where to find the notebook cell that declared a class. */
  public static void install(Function<Class<?>, Optional<Listing>> finder) {
    cells = finder;
  }

  /** The source of a class, whose class file names {@code file}. */
  public static Listing of(Class<?> type, String file) {
    return cells.apply(type).orElseGet(() -> new Listing(file, 0, read(type, file)));
  }

  private static String read(Class<?> type, String file) {
    String folder = type.getPackageName().replace('.', '/');
    String path = folder.isEmpty() ? file : folder + "/" + file;
    try (InputStream packed = type.getResourceAsStream("/" + FOLDER + path)) {
      return packed != null
          ? new String(packed.readAllBytes(), StandardCharsets.UTF_8)
          : beside(type, path);
    } catch (IOException | java.net.URISyntaxException | IllegalArgumentException unreadable) {
      return "";
    }
  }

  /** Looks where Maven, Gradle and IDEs keep the sources of a folder of classes. */
  private static String beside(Class<?> type, String path)
      throws IOException, java.net.URISyntaxException {
    java.security.CodeSource code = type.getProtectionDomain().getCodeSource();
    if (code == null
        || code.getLocation() == null
        || !code.getLocation().getProtocol().equals("file")) {
      return "";
    }
    Path folder = Path.of(code.getLocation().toURI());
    for (int up = 0; up <= LEVELS_UP && folder != null && Files.isDirectory(folder); up++) {
      for (String root : SOURCE_ROOTS) {
        Path source = folder.resolve(root).resolve(path);
        if (Files.isRegularFile(source)) {
          return TextFiles.read(source);
        }
      }
      folder = folder.getParent();
    }
    return "";
  }
}
