package interleave.cli.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.Scenario;
import interleave.internal.Listing;
import interleave.internal.grading.exercise.ByteLoader;
import interleave.internal.grading.exercise.Classpath;
import interleave.internal.grading.exercise.Javac;
import interleave.memory.MisuseException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Java files as classes that are loaded, and never initialized. Nothing is written to disk. */
public final class Compiled {
  private final List<JavaFile> files;
  private final Compilation compilation;
  private final List<Class<?>> classes;

  private Compiled(List<JavaFile> files, Compilation compilation) {
    this.files = files;
    this.compilation = compilation;
    try {
      classes = new Loader(compilation).classes();
    } catch (SecurityException | LinkageError e) {
      throw new MisuseException(files.get(0).path() + " cannot be loaded. " + e.getMessage());
    }
  }

  /** Compiles the files with the neighbours that they need, and with the kit's library. */
  public static Compiled of(List<Path> paths) {
    List<JavaFile> files = new ArrayList<>();
    for (Path path : paths) {
      JavaFile file = read(path);
      if (!file.name().endsWith("-info.java") && files.stream().noneMatch(file::isSameAs)) {
        files.add(file);
      }
    }
    if (files.isEmpty()) {
      throw new MisuseException(paths.get(0) + " declares no class.");
    }
    Javac javac = new Javac(Classpath.of(Scenario.class, Nullable.class));
    try {
      return new Compiled(files, new Compilation(javac, files, false));
    } catch (MisuseException first) {
      try {
        return new Compiled(files, new Compilation(javac, files, true));
      } catch (MisuseException second) {
        throw first;
      }
    }
  }

  private static JavaFile read(Path path) {
    if (Files.isDirectory(path)) {
      throw new MisuseException(path + " is a folder. Name a Java file in it.");
    } else if (!Files.isRegularFile(path)) {
      throw new MisuseException("There is no file at " + path + ".");
    }
    try {
      JavaFile file = JavaFile.read(path);
      if (file.decoded().text().indexOf('\0') >= 0) {
        throw new MisuseException(path + " is not text. Name a class's source, a .java file.");
      }
      return file;
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new MisuseException("Cannot read " + path + ": " + cause + ".");
    }
  }

  /** The classes that have a name of their own, the neighbours' included. */
  public List<Class<?>> classes() {
    return classes.stream()
        .filter(type -> !type.isAnonymousClass() && !type.isLocalClass() && !type.isSynthetic())
        .toList();
  }

  /** Whether one of the given files declares the class, at any depth. */
  public boolean isGiven(Class<?> type) {
    Class<?> top = type.getNestHost();
    return compilation.units().stream().noneMatch(unit -> unit.binaryName().equals(top.getName()));
  }

  /** Whether one of the given files is named after the class. */
  public boolean namesAFile(Class<?> type) {
    return files.stream().anyMatch(file -> file.name().equals(type.getSimpleName() + ".java"));
  }

  /** Whether one class's code names the other. */
  public boolean uses(Class<?> user, Class<?> used) {
    String code =
        new String(Objects.requireNonNull(compilation.classes.get(user.getName())), ISO_8859_1);
    String name = new String(used.getName().replace('.', '/').getBytes(UTF_8), ISO_8859_1);
    // A class file keeps a name after its length.
    return code.contains((char) name.length() + name) || code.contains("L" + name + ";");
  }

  /** What was guessed, found and supplied. */
  public List<String> notes() {
    return compilation.notes();
  }

  /** Also gives the explorer the sources, as their authors wrote them. */
  private static final class Loader extends ByteLoader {
    private final Map<String, String> sources = new HashMap<>();

    Loader(Compilation compilation) {
      super(compilation.classes);
      for (Unit unit : compilation.units()) {
        String folder = unit.home.isEmpty() ? "" : unit.home.replace('.', '/') + "/";
        sources.putIfAbsent(Listing.FOLDER + folder + unit.file.name(), unit.file.decoded().text());
      }
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String path) {
      String source = sources.get(path);
      return source == null
          ? super.getResourceAsStream(path)
          : new ByteArrayInputStream(source.getBytes(UTF_8));
    }
  }
}
