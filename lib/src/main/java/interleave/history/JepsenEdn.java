package interleave.history;

import java.util.Map;
import us.bpsm.edn.parser.Token;

/** Reads Jepsen's EDN: a vector, a list or bare lines of maps. */
final class JepsenEdn {
  private JepsenEdn() {}

  static History read(Input input) {
    EdnForms edn = new EdnForms(input::read, input::error);
    JepsenEntries entries = new JepsenEntries(input);
    Object token = edn.begin();
    Token end = Token.END_OF_INPUT;
    if (token == Token.BEGIN_VECTOR || token == Token.BEGIN_LIST) {
      end = token == Token.BEGIN_VECTOR ? Token.END_VECTOR : Token.END_LIST;
      token = edn.begin();
    }
    for (; token != end; token = edn.begin()) {
      int line = input.line();
      Object form = edn.form(token);
      if (!(form instanceof Map<?, ?> map)) {
        throw input.error(
            line,
            "Expected an EDN map such as {:process 0, :type :invoke, :f :read} but found %s."
                .formatted(Input.excerpt(form)));
      }
      entries.add(line, map);
    }
    if (end != Token.END_OF_INPUT && edn.begin() != Token.END_OF_INPUT) {
      throw input.error("There is more after the history's closing bracket.");
    }
    return entries.history();
  }
}
