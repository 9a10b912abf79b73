package interleave.cli.kernel;

import interleave.internal.ByName;
import interleave.internal.Host;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Map;
import java.util.Optional;
import jdk.jshell.JShell;

/** The class files of cells as resources, which the explorer needs and JJava does not offer. */
final class CellClasses extends URLStreamHandler {
  private final Map<?, ?> tracked;

  private CellClasses(JShell shell) {
    tracked = (Map<?, ?>) Fields.read(Fields.read(shell, "classTracker"), "map");
  }

  /** Adds them to the loader of {@code snippet}, unless it has them already. */
  @SuppressWarnings("deprecation") // URL.of, which replaces the constructor, is not in Java 17.
  static void expose(JShell shell, Class<?> snippet) {
    if (snippet.getResource("/" + snippet.getName().replace('.', '/') + ".class") != null) {
      return;
    }
    try {
      ByName.call(
          Host.open(URLClassLoader.class.getDeclaredMethod("addURL", URL.class)),
          snippet.getClassLoader(),
          new Object[] {new URL("cells", "", -1, "/", new CellClasses(shell))});
    } catch (NoSuchMethodException | MalformedURLException e) {
      throw new IllegalStateException("The kit cannot read this kernel's classes.", e);
    }
  }

  @Override
  protected URLConnection openConnection(URL url) throws IOException {
    String name = url.getPath().replaceFirst("^/(.*)\\.class$", "$1").replace('/', '.');
    byte[] bytes =
        (byte[])
            Optional.ofNullable(tracked.get(name))
                .flatMap(info -> Fields.find(info, "loadedBytes"))
                .orElseThrow(() -> new FileNotFoundException(name));
    return new URLConnection(url) {
      @Override
      public void connect() {}

      @Override
      public InputStream getInputStream() {
        return new ByteArrayInputStream(bytes);
      }
    };
  }
}
