package interleave.cli;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Generic signatures as one class sees them. Type variables go by position, T0 for a class's and M0
 * for a method's, because renaming one breaks nobody.
 */
final class Signatures {
  private final Map<Type, String> bindings = new HashMap<>();
  private final Map<Class<?>, String> supertypes = new LinkedHashMap<>();

  Signatures(Class<?> type) {
    inherit(type);
  }

  /** Every supertype, direct or not, with its type arguments. */
  Map<Class<?>, String> supertypes() {
    return supertypes;
  }

  String of(Type type) {
    if (type instanceof ParameterizedType generic) {
      return of(generic.getRawType()) + "<" + all(generic.getActualTypeArguments(), ", ") + ">";
    } else if (type instanceof GenericArrayType array) {
      return of(array.getGenericComponentType()) + "[]";
    } else if (type instanceof WildcardType wildcard) {
      return wildcard.getLowerBounds().length > 0
          ? "? super " + all(wildcard.getLowerBounds(), " & ")
          : "?" + bounds(wildcard.getUpperBounds());
    } else if (type instanceof TypeVariable<?> variable) {
      var owner = variable.getGenericDeclaration();
      int position = List.of(owner.getTypeParameters()).indexOf(variable);
      return bindings.getOrDefault(type, (owner instanceof Class ? "T" : "M") + position);
    }
    return type.getTypeName().replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
  }

  String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(variable -> of(variable) + bounds(variable.getBounds()))
            .collect(joining(", ", "<", ">"));
  }

  String parameters(Executable member) {
    return variables(member.getTypeParameters())
        + ("(" + all(member.getGenericParameterTypes(), ", ") + ")");
  }

  /** The checked exceptions only: a caller's code depends on no others. */
  String exceptions(Executable member) {
    String checked =
        Stream.of(member.getGenericExceptionTypes())
            .filter(type -> !(type instanceof Class<?> thrown && unchecked(thrown)))
            .map(this::of)
            .sorted()
            .collect(joining(", "));
    return checked.isEmpty() ? "" : " throws " + checked;
  }

  private static boolean unchecked(Class<?> thrown) {
    return RuntimeException.class.isAssignableFrom(thrown) || Error.class.isAssignableFrom(thrown);
  }

  private String bounds(Type[] bounds) {
    String all = all(bounds, " & ");
    return all.equals("Object") ? "" : " extends " + all;
  }

  private String all(Type[] types, String separator) {
    return Stream.of(types).map(this::of).collect(joining(separator));
  }

  private void inherit(Class<?> type) {
    Stream<Type> superclass = Stream.ofNullable(type.getGenericSuperclass());
    for (Type parent : Stream.concat(superclass, Stream.of(type.getGenericInterfaces())).toList()) {
      Class<?> raw =
          (Class<?>) (parent instanceof ParameterizedType generic ? generic.getRawType() : parent);
      supertypes.put(raw, of(parent));
      if (parent instanceof ParameterizedType generic) {
        for (int i = 0; i < raw.getTypeParameters().length; i++) {
          bindings.put(raw.getTypeParameters()[i], of(generic.getActualTypeArguments()[i]));
        }
      }
      inherit(raw);
    }
  }
}
