package interleave.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What the course may find missing, and how to get it on this system. The launchers, which run
 * before there is a Java, repeat the advice for the JDK and Maven.
 */
public enum Install {
  JDK("see https://adoptium.net"),
  MAVEN("see https://maven.apache.org"),
  PYTHON("see https://www.python.org/downloads"),
  FONTS("fontconfig, HarfBuzz and DejaVu Sans will do");

  /** A system, its installer, and its packages in the order of the constants; - is none. */
  private static final String PACKAGES =
      """
      conda   | conda install -c conda-forge | openjdk=21 | maven | python=3.11 | fontconfig fonts-conda-forge
      macos   | brew install        | --cask temurin@21 | maven | python | -
      windows | winget install      | EclipseAdoptium.Temurin.21.JDK | - | Python.Python.3.12 | -
      ubuntu  | sudo apt install    | openjdk-21-jdk | maven | python3-venv | fontconfig fonts-dejavu-core libharfbuzz0b
      debian  | sudo apt install    | default-jdk | maven | python3-venv | fontconfig fonts-dejavu-core libharfbuzz0b
      rhel    | sudo dnf install    | java-21-openjdk-devel | maven | python3.12 | fontconfig dejavu-sans-fonts harfbuzz
      fedora  | sudo dnf install    | java-latest-openjdk-devel | maven | python3 | fontconfig dejavu-sans-fonts harfbuzz
      arch    | sudo pacman -S      | jdk21-openjdk | maven | python | fontconfig ttf-dejavu harfbuzz
      alpine  | sudo apk add        | openjdk21 | maven | python3 | fontconfig font-dejavu harfbuzz
      suse    | sudo zypper install | java-21-openjdk-devel | maven | python311 | fontconfig dejavu-fonts libharfbuzz0
      """;

  private final String general;

  Install(String general) {
    this.general = general;
  }

  /** A command for this system, such as {@code sudo apt install maven}, or else general advice. */
  public String advice() {
    String release;
    try {
      release = Files.readString(Path.of("/etc/os-release"));
    } catch (IOException e) {
      release = ""; // Only Linux and the BSDs have the file.
    }
    return advice(System.getProperty("os.name"), release, System.getenv());
  }

  /** The advice for a system with this {@code os.name}, os-release file and environment. */
  @SuppressWarnings("EnumOrdinal") // The table above is laid out by it.
  public String advice(String os, String release, Map<String, String> environment) {
    for (String system : systems(os, release, environment)) {
      for (String line : PACKAGES.lines().toList()) {
        String[] row = line.split(" *\\| ", -1);
        String packages = row[2 + ordinal()];
        if (row[0].equals(system) && !packages.equals("-")) {
          return row[1] + " " + packages;
        }
      }
    }
    return general;
  }

  /** The names that fit the system, the closest first. */
  private static List<String> systems(String os, String release, Map<String, String> environment) {
    List<String> names = new ArrayList<>();
    // Conda's base environment is active in every shell, and is no place for the course's tools.
    if (!environment.getOrDefault("CONDA_PREFIX", "").isEmpty()
        && !"base".equals(environment.get("CONDA_DEFAULT_ENV"))) {
      names.add("conda");
    }
    names.add(os.startsWith("Windows") ? "windows" : os.startsWith("Mac") ? "macos" : os);
    for (String key : List.of("ID=", "ID_LIKE=")) {
      for (String line : release.lines().filter(text -> text.startsWith(key)).toList()) {
        names.addAll(List.of(line.substring(key.length()).split("[\"' ]", -1)));
      }
    }
    return names;
  }
}
