package interleave.internal.grading.exercise;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles Java 17 in memory, with annotation processing off, so that compiling runs no code. */
public final class Javac {
  private static final int ERRORS_SHOWN = 5;

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files;
  private @Nullable WarmJavac warm;

  /** An error costs {@link #warm} all that it has read, so it is not asked while errors last. */
  private int failuresInARow;

  public Javac(List<Path> classpath) {
    if (compiler == null) {
      throw new GradingException("Grading compiles Java, so it needs a JDK, and this is a JRE.");
    }
    files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
    try {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classpath);
      // The library's jar carries sources, which must not be compiled along.
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the class files by binary name, or throws {@link Rejected} with the first errors. */
  public Map<String, byte[]> compile(List<SourceFile> sources) {
    return classes(sources.stream().map(source -> new Input(source, source.text())).toList());
  }

  /** The same for one file, but errors quote the lines of {@code written}. */
  public Map<String, byte[]> compile(SourceFile source, SourceFile written) {
    return classes(List.of(new Input(written, source.text())));
  }

  private synchronized Map<String, byte[]> classes(List<Input> inputs) {
    Map<String, byte[]> quick = warm == null || failuresInARow > 1 ? null : warm.compile(inputs);
    if (quick != null) {
      failuresInARow = 0;
      return quick;
    }
    if (warm == null) {
      warm = new WarmJavac(this::into, options()); // Most commands compile only once.
    }
    Map<String, byte[]> classes = new TreeMap<>();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    if (run(inputs, options(), into(classes), diagnostics)) {
      failuresInARow = 0;
      return classes;
    }
    failuresInARow++;
    String errors =
        diagnostics.getDiagnostics().stream()
            .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
            .limit(ERRORS_SHOWN)
            .map(Javac::describe)
            .collect(Collectors.joining("\n"));
    throw new Rejected(
        "It does not compile.\n" + (errors.isEmpty() ? "It is nested too deeply." : errors));
  }

  /** One run of the compiler, for a caller with its own options. Says whether it succeeded. */
  public synchronized boolean run(
      List<? extends JavaFileObject> inputs,
      List<String> options,
      JavaFileManager manager,
      DiagnosticCollector<JavaFileObject> diagnostics) {
    return compiler
        .getTask(Writer.nullWriter(), manager, diagnostics, options, null, inputs)
        .call();
  }

  private static List<String> options() {
    List<String> options = new ArrayList<>(List.of("-proc:none", "-g", "-Xlint:none"));
    // On JDK 17 --release would change nothing but the time taken.
    options.addAll(
        Runtime.version().feature() == 17
            ? List.of("--limit-modules", "java.base,java.logging")
            : List.of("--release", "17"));
    return options;
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    String message = error.getMessage(Locale.ROOT);
    if (!(error.getSource() instanceof Input input) || error.getLineNumber() < 1) {
      return message;
    }
    String line =
        input.source.text().lines().skip(error.getLineNumber() - 1).findFirst().orElse("").strip();
    return "%s, line %d: %s\n    %s"
        .formatted(
            input.source.name(),
            error.getLineNumber(),
            message,
            line.length() > 200 ? line.substring(0, 200) + "…" : line);
  }

  /** A file manager that reads the class path, and writes class files to this map alone. */
  public JavaFileManager into(Map<String, byte[]> classes) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new Output(name, classes);
      }
    };
  }

  private static final class Input extends SimpleJavaFileObject {
    private final SourceFile source;
    private final String text;

    Input(SourceFile source, String text) {
      super(URI.create("memory:///" + source.name()), Kind.SOURCE);
      this.source = source;
      this.text = text;
    }

    /** A file may have any name, and several public classes, as a cell may. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.contains("-");
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  private static final class Output extends SimpleJavaFileObject {
    private final String className;
    private final Map<String, byte[]> classes;

    Output(String className, Map<String, byte[]> classes) {
      super(URI.create("memory:///output.class"), Kind.CLASS);
      this.className = className;
      this.classes = classes;
    }

    @Override
    public OutputStream openOutputStream() {
      return new ByteArrayOutputStream() {
        @Override
        public void close() {
          classes.put(className, toByteArray());
        }
      };
    }
  }
}
