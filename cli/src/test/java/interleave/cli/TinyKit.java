package interleave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A kit whose requirements are one-file wheels in a local folder, so that a set-up is quick. */
record TinyKit(Path dir) {
  /** The kit's set-up alone, as the commands ask for it. */
  public static void main(String[] args) throws Exception {
    try {
      switch (args[0]) {
        case "jupyter" -> Python.withJupyter();
        case "tools" -> Python.withTools();
        default -> Python.in(Home.state().resolve("venv")).asset(args[0]);
      }
    } catch (UserError e) {
      System.err.println(e.getMessage());
      System.exit(Course.BAD_INPUT);
    }
  }

  static TinyKit create() throws Exception {
    TinyKit kit = new TinyKit(Kit.folder());
    for (String name : List.of("lab", "tool", "asset")) {
      kit.publish(name);
    }
    kit.write("requirements.txt", "lab==1\n");
    kit.write("requirements-dev.txt", "tool==1\n");
    kit.write("requirements-assets.txt", "asset==1\n");
    // Unpacking pip is most of the time that venv takes, so this Python links the tests' own.
    Path pip = site(Kit.PYTHON.getParent().getParent()).resolve("pip");
    Files.createSymbolicLink(kit.dir.resolve("pip-package"), pip);
    Files.createSymbolicLink(kit.dir.resolve("python"), Kit.PYTHON.toRealPath());
    String script =
        """
        #!/bin/sh
        kit=${0%/bin/*}
        [ "$3" = venv ] || exec "$kit/python" "$@"
        "$kit/python" "$@" --without-pip && cd "$4"/lib/*/site-packages &&
          ln -s "$(readlink "$kit/pip-package")" pip
        """;
    kit.write("bin/python3", script).toFile().setExecutable(true);
    for (String name : List.of("ln", "readlink")) {
      Files.createSymbolicLink(kit.dir.resolve("bin/" + name), Child.find(name).orElseThrow());
    }
    return kit;
  }

  ProcessBuilder online(String what) {
    ProcessBuilder setUp = offline(what);
    setUp.environment().put("PIP_FIND_LINKS", dir.resolve("index").toUri().toString());
    return setUp;
  }

  /** With no source of packages at all. */
  ProcessBuilder offline(String what) {
    ProcessBuilder setUp =
        Child.command(
            Jdks.current().resolve("bin/java"),
            List.of("-XX:TieredStopAtLevel=1", "-Dinterleave.home=" + dir),
            List.of("-cp", System.getProperty("java.class.path"), TinyKit.class.getName(), what));
    Map<String, String> environment = setUp.environment();
    environment.keySet().removeIf(name -> name.matches("PIP_.*|CONDA_.*|" + Python.CHOSEN));
    environment.put("PATH", dir.resolve("bin").toString());
    environment.put("PIP_CONFIG_FILE", "/dev/null");
    environment.put("PIP_NO_INDEX", "1");
    return setUp;
  }

  Path venv() {
    return dir.resolve(".course/venv");
  }

  Path write(String file, String text) throws IOException {
    Files.createDirectories(dir.resolve(file).getParent());
    return Files.writeString(dir.resolve(file), text);
  }

  static Path site(Path venv) throws IOException {
    try (Stream<Path> versions = Files.list(venv.resolve("lib"))) {
      return versions.findFirst().orElseThrow().resolve("site-packages");
    }
  }

  /** What pip leaves when it is killed while unpacking: a name and a version, but no RECORD. */
  static void halfUnpack(Path venv, String name) throws IOException {
    Path info = site(venv).resolve(name + "-1.dist-info");
    Trees.delete(info);
    Files.writeString(Files.createDirectory(info).resolve("METADATA"), metadata(name));
    Files.writeString(site(venv).resolve(name + ".py"), "whole = (");
  }

  private void publish(String name) throws IOException {
    String info = name + "-1.dist-info/";
    Map<String, String> files = new TreeMap<>();
    files.put(name + ".py", "whole = True");
    files.put(info + "METADATA", metadata(name));
    files.put(info + "WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n");
    files.put(info + "RECORD", String.join(",,\n", files.keySet()) + ",,\n" + info + "RECORD,,\n");
    Path wheel = write("index/" + name + "-1-py3-none-any.whl", "");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(wheel))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
  }

  private static String metadata(String name) {
    return "Metadata-Version: 2.1\nName: " + name + "\nVersion: 1\n";
  }
}
