package interleave.internal.grading.exercise;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import interleave.internal.Host;
import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Compiles file after file with what javac has already read of the JDK and the library, as JShell
 * does. That reading is three quarters of a small file's time. The pool is not public, so a caller
 * must be ready to compile in the usual way.
 */
final class WarmJavac {
  private static final String API = "com.sun.tools.javac.api.";
  private static final String SYMBOL = "com.sun.tools.javac.code.Symbol";

  private static final Pattern SHARED = Pattern.compile("(java|javax|interleave|org)\\.");

  /** A context keeps every name that it has met. */
  private static final int USES = 500;

  private final Map<String, byte[]> classes = new TreeMap<>();
  private final JavaFileManager manager;
  private final List<String> options;
  private @Nullable Object pool;
  private int uses;

  WarmJavac(Function<Map<String, byte[]>, JavaFileManager> writingTo, List<String> options) {
    this.manager = writingTo.apply(classes);
    this.options = options;
  }

  /** The class files by binary name; null if there is an error, or this JDK has no such pool. */
  @Nullable Map<String, byte[]> compile(List<? extends JavaFileObject> inputs) {
    classes.clear();
    try {
      if (pool == null || ++uses % USES == 0) {
        pool =
            Host.open(Class.forName(API + "JavacTaskPool").getConstructor(int.class))
                .newInstance(1);
      }
      Class<?> worker = Class.forName(API + "JavacTaskPool$Worker");
      InvocationHandler work = (proxy, method, args) -> run((JavacTask) args[0]);
      Object succeeded =
          Host.call(
              pool,
              "getTask",
              Writer.nullWriter(),
              manager,
              new DiagnosticCollector<>(),
              options,
              List.of(),
              inputs,
              Proxy.newProxyInstance(worker.getClassLoader(), new Class<?>[] {worker}, work));
      if (succeeded.equals(true)) {
        return new TreeMap<>(classes);
      }
    } catch (ReflectiveOperationException | RuntimeException | StackOverflowError unfit) {
      // The usual way tells whether the file is at fault.
    }
    pool = null;
    return null;
  }

  private boolean run(JavacTask task) throws ReflectiveOperationException {
    List<Element> declared = new ArrayList<>();
    List<Boolean> apart = new ArrayList<>();
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.PARSE) {
              apart.add(standsApart(event.getCompilationUnit()));
            } else if (event.getKind() == TaskEvent.Kind.ANALYZE
                && event.getTypeElement() != null) {
              declared.add(event.getTypeElement());
            }
          }
        });
    if (!task.call() || apart.contains(false)) {
      return false;
    }
    // The pool forgets the classes, but their packages would still list them for the next file.
    for (Element type : declared) {
      Object members = Host.call(Objects.requireNonNull(type.getEnclosingElement()), "members");
      Method remove = members.getClass().getMethod("remove", Class.forName(SYMBOL));
      Host.open(remove).invoke(members, type);
    }
    return true;
  }

  /** Whether it neither adds to a package on the class path, nor imports one that is not there. */
  private static boolean standsApart(CompilationUnitTree unit) {
    return !SHARED.matcher(unit.getPackageName() + ".").lookingAt()
        && unit.getImports().stream()
            .map(each -> each.getQualifiedIdentifier().toString())
            .allMatch(name -> SHARED.matcher(name).lookingAt());
  }
}
