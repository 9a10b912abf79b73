package interleave.cli.kernel;

import interleave.view.Views;
import java.util.List;
import java.util.Map;

/** The values that draw themselves in a notebook. */
public final class Pictures {
  private Pictures() {}

  /** The types to register with the kernel's renderer. */
  public static List<Class<?>> types() {
    return Views.types();
  }

  /** A value of one of those types, by MIME type. */
  public static Map<String, String> render(Object value) {
    return Views.render(value);
  }
}
