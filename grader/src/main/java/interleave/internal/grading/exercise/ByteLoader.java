package interleave.internal.grading.exercise;

import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads classes that were compiled in memory, in preference to those of the same name that Maven or
 * an IDE compiled. A grader and an answer each have their own, so neither can replace the other.
 */
public class ByteLoader extends ClassLoader {
  private final Map<String, byte[]> bytes;

  public ByteLoader(Map<String, byte[]> bytes) {
    super(ByteLoader.class.getClassLoader());
    this.bytes = bytes;
    setDefaultAssertionStatus(true);
  }

  /** All of its classes, not yet initialized. */
  public List<Class<?>> classes() {
    List<Class<?>> classes = new ArrayList<>();
    bytes.forEach((name, code) -> classes.add(own(name, code)));
    return classes;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] code = bytes.get(name);
    return code == null ? super.loadClass(name, resolve) : own(name, code);
  }

  /** A class file of the same name on the class path is not the one that runs. */
  @Override
  public @Nullable URL getResource(String path) {
    String name = path.replaceFirst("\\.class$", "").replace('/', '.');
    return bytes.containsKey(name) ? null : super.getResource(path);
  }

  /** The explorer interprets the class files. */
  @Override
  public @Nullable InputStream getResourceAsStream(String path) {
    byte[] code = bytes.get(path.replaceFirst("\\.class$", "").replace('/', '.'));
    return code == null ? super.getResourceAsStream(path) : new java.io.ByteArrayInputStream(code);
  }

  private synchronized Class<?> own(String name, byte[] code) {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    byte[] defined = toDefine(code);
    return defineClass(name, defined, 0, defined.length);
  }

  /** What the JVM is given for a class file. */
  protected byte[] toDefine(byte[] file) {
    return file;
  }
}
