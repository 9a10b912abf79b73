package interleave.internal.grading.exercise;

import java.util.Set;
import java.util.regex.Pattern;

/** A type or a method, and the cell that declares it. */
record Declared(Notebook.Cell cell, Snippets.Type type) {
  String name() {
    return type.name();
  }

  String essence() {
    return cell.code().essence(type);
  }

  /** Whether it calls a method of this name that is not its own. */
  boolean calls(String method) {
    String bare = cell.code().bare(type);
    String call = Snippets.WORD_START + Pattern.quote(method) + "\\s*+\\(";
    return Pattern.compile(call).matcher(bare).find()
        && !Pattern.compile(call + "[^()]*+\\)[\\w\\s.,]*+\\{").matcher(bare).find();
  }

  /** For a method: its name and the types of its parameters. */
  String signature() {
    String head = cell.code().bare(type).replaceFirst("(?s)[^(]*+(\\([^)]*+\\)).*", "$1");
    return name() + head.replaceAll("\\s+\\w++\\s*+(?=[,)])|\\s", "");
  }

  Set<String> uses() {
    return cell.code().uses(type);
  }
}
