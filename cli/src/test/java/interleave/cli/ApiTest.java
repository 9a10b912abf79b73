package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The check of the released API fails for what breaks a user, and only for that. */
class ApiTest {
  @TempDir Path folder;

  /** Each row is a nested type, the text to replace in it, its replacement and the complaint. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A {}                                 | class A     | class B           | removed or changed: K$A
          class A {}                                 | public      | protected         | no longer public: K$A
          class A {}                                 | class       | final class       | no longer open: K$A
          class A {}                                 | class       | abstract class    | no longer concrete: K$A
          class A {}                                 | static      | ''                | no longer static: K$A
          class A<T> {}                              | <T>         | <T extends K>     | removed or changed: K$A <T0>
          class A implements Cloneable {}            | implements Cloneable | ''       | removed or changed: K$A is Cloneable
          class A extends ThreadLocal<Long> {}       | Long        | Byte              | removed or changed: K$A is ThreadLocal<Long>
          class A { public A(int i) {} }             | int         | long              | removed or changed: K$A#new(int)
          class A { public void m(Class<K> c) {} }   | <K>         | <A>               | removed or changed: K$A#m(Class<K>)
          class A { public int m() { return 0; } }   | int         | long              | removed or changed: K$A#m(): int
          class A { public void m() {} }             | m()         | m() throws Exception | removed or changed: K$A#m()
          class A { public void m() {} }             | public void | protected void    | no longer public: K$A#m()
          class A { protected void m() {} }          | protected   | ''                | removed or changed: K$A#m()
          class A { public void m() {} }             | void        | final void        | no longer overridable: K$A#m()
          class A { public void m() {} }             | void        | static void       | no longer instance: K$A#m()
          class A { public void m(int... i) {} }     | ...         | []                | no longer varargs: K$A#m(int[])
          class A { public int f; }                  | int         | long              | removed or changed: K$A#f: int
          class A { public int f = 0; }              | int         | final int         | no longer writable: K$A#f
          class A extends B {} static class B { public void m() {} } | m() | n()       | removed or changed: K$A#m()
          abstract class A { public void m() {} }    | void m() {} | abstract void m(); | no longer concrete: K$A#m()
          abstract class A {}                        | {}          | { abstract void m(); } | new duty: K$A requires m()
          interface A {}                             | {}          | { void m(); }     | new duty: K$A requires m()
          interface A {}                             | {}          | extends Runnable {} | new duty: K$A requires run()
          interface A {} final class B implements A {} | interface | sealed interface  | no longer open: K$A
          enum A { X, Y }                            | ', Y'       | ''                | removed or changed: K$A#Y
          @interface A { int v(); }                  | v()         | w()               | removed or changed: K$A#v()
          @interface A { int v() default 1; }        | default 1   | ''                | no longer concrete: K$A#v()
          @interface A {}                            | {}          | { int v(); }      | new duty: K$A requires v()
          """)
  void aBreakingChangeIsCaught(String type, String from, String to, String complaint)
      throws Exception {
    String before = "public static " + type;
    assertThat(api(before).brokenBy(api(before.replace(from, to))))
        .anyMatch(found -> found.startsWith(complaint));
  }

  @Test
  void additionsAndRearrangementsAreAllowed() throws Exception {
    Api before =
        api(
            """
            public static final class A<T> { public void m(T t) {} protected int f; }
            public interface I { void m(); }
            public static abstract class Closed { Closed() {} }
            public enum E { X }
            public @interface N {}
            """);
    Api after =
        api(
            """
            static class Base<X, Y> { public void m(Y y) {} }
            public static class A<U> extends Base<Long, U> implements Cloneable { public int f, g; }
            public interface I { default void m() {} default void n() {} }
            public static abstract class Closed { Closed() {} public abstract void m(); }
            public enum E { X, Y }
            public @interface N { int v() default 1; }
            public interface New { void m(); }
            """);
    assertThat(before.brokenBy(after)).isEmpty();
    assertThat(after.brokenBy(before)).isNotEmpty();
  }

  @Test
  void aFlagMayBeAddedButNotRemovedChangedOrRequired() {
    Api released = flags(OptionSpec.builder("-n", "--count").type(int.class));
    assertThat(released.brokenBy(flags(OptionSpec.builder("--count").type(int.class))))
        .containsExactly("removed or changed: c run -n");
    assertThat(released.brokenBy(flags(OptionSpec.builder("-n", "--count"))))
        .contains("no longer valued: c run --count");
    OptionSpec.Builder wider = OptionSpec.builder("-n", "--count").type(long.class);
    OptionSpec.Builder out = OptionSpec.builder("--out").type(Path.class);
    assertThat(released.brokenBy(flags(wider, out))).isEmpty();
    assertThat(released.brokenBy(flags(wider, out.required(true))))
        .containsExactly("new duty: c run requires --out");
  }

  @Test
  void renewingOnlyAdds() {
    Api released = Api.parse(List.of("A | open public", "A requires m()", "B |"));
    assertThat(released.plus(Api.parse(List.of("A | concrete", "C |"))).lines())
        .containsExactly("A requires m()", "A | concrete open public", "B |", "C |");
  }

  private static Api flags(OptionSpec.Builder... options) {
    CommandSpec run = CommandSpec.create();
    for (OptionSpec.Builder option : options) {
      run.addOption(option.build());
    }
    return CommandApi.of(new CommandLine(CommandSpec.create().name("c").addSubcommand("run", run)));
  }

  /** The API of these nested types, as it is after being stored. */
  private Api api(String types) throws Exception {
    Path classes = Files.createTempDirectory(folder, "classes");
    Path source = Files.writeString(classes.resolve("K.java"), "public class K {" + types + "}");
    String[] arguments = {"-proc:none", "-cp", classes.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      return Api.parse(ClassApi.of(List.of(loader.loadClass("K").getNestMembers())).lines());
    }
  }
}
