package interleave.internal.grading.exercise;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;

/**
 * Class files, in a form that JSON can carry.
 *
 * @param main the binary name of the class that the others serve
 * @param classes each file in base 64, by binary name
 */
public record Bytecode(String main, Map<String, String> classes) {
  private static final int CONSTANT_CLASS = 7;

  public static Bytecode of(String main, Map<String, byte[]> files) {
    Map<String, String> classes = new TreeMap<>();
    files.forEach((name, bytes) -> classes.put(name, Base64.getEncoder().encodeToString(bytes)));
    return new Bytecode(main, classes);
  }

  /**
   * A loaded class, and all that it uses from its own package: for a class typed in a notebook,
   * that is the other cells. Empty if the class loader does not show its files.
   */
  public static Optional<Bytecode> behind(Class<?> type) {
    Map<String, byte[]> files = new TreeMap<>();
    Deque<String> wanted = new ArrayDeque<>(List.of(type.getName()));
    while (!wanted.isEmpty()) {
      String name = wanted.pop();
      if (files.containsKey(name) || !packageOf(name).equals(type.getPackageName())) {
        continue;
      }
      try (InputStream in = type.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
        if (in == null) {
          return Optional.empty();
        }
        byte[] bytes = in.readAllBytes();
        files.put(name, bytes);
        wanted.addAll(classesNamedIn(new ClassReader(bytes)));
      } catch (IOException | IllegalArgumentException unreadable) {
        return Optional.empty();
      }
    }
    return Optional.of(of(type.getName(), files));
  }

  private static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  private static List<String> classesNamedIn(ClassReader file) {
    List<String> names = new ArrayList<>();
    char[] buffer = new char[file.getMaxStringLength()];
    for (int i = 1; i < file.getItemCount(); i++) {
      int offset = file.getItem(i);
      if (offset > 0 && file.readByte(offset - 1) == CONSTANT_CLASS) {
        String name = file.readUTF8(offset, buffer).replaceAll("^\\[+L|;$", "");
        if (!name.startsWith("[")) {
          names.add(name.replace('/', '.'));
        }
      }
    }
    return names;
  }

  public Map<String, byte[]> bytes() {
    Map<String, byte[]> files = new TreeMap<>();
    classes.forEach((name, text) -> files.put(name, Base64.getDecoder().decode(text)));
    return files;
  }
}
