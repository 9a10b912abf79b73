package interleave.cli;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isPrivate;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the API of a class by reflection. What it inherits counts as its own. */
final class ClassApi {
  private static final String INTERNAL = "interleave.internal.";

  private final Api api;
  private final Class<?> type;
  private final Signatures signatures;
  private final boolean open;

  private ClassApi(Api api, Class<?> type) {
    this.api = api;
    this.type = type;
    signatures = new Signatures(type);
    boolean constructible =
        Stream.of(type.getDeclaredConstructors()).anyMatch(made -> visible(made.getModifiers()));
    open =
        !isFinal(type.getModifiers()) && !type.isSealed() && (type.isInterface() || constructible);
  }

  /** The API of those of the classes that users can name. */
  static Api of(Collection<Class<?>> types) {
    Api api = new Api();
    for (Class<?> type : types) {
      if (nameable(type)) {
        ClassApi reader = new ClassApi(api, type);
        reader.declaration();
        reader.constructors();
        reader.fields();
        reader.methods();
      }
    }
    return api;
  }

  private void declaration() {
    List<String> traits = new ArrayList<>();
    traits.add(type.isAnnotation() ? "annotation" : type.isInterface() ? "interface" : "class");
    add(traits, "public", isPublic(type.getModifiers()));
    add(traits, Api.OPEN, open);
    add(traits, "concrete", !isAbstract(type.getModifiers()) && !type.isEnum());
    if (type.isMemberClass()) {
      traits.add(isStatic(type.getModifiers()) ? "static" : "inner");
    }
    if (type.isAnnotation()) {
      Retention retention = type.getAnnotation(Retention.class);
      traits.add("retained-" + (retention == null ? "CLASS" : retention.value()));
      Target target = type.getAnnotation(Target.class);
      for (ElementType place : target == null ? ElementType.values() : target.value()) {
        traits.add("on-" + place);
      }
    }
    api.promise(type.getName(), traits);
    if (type.getTypeParameters().length > 0) {
      promise(" " + signatures.variables(type.getTypeParameters()), List.of());
    }
    signatures
        .supertypes()
        .forEach(
            (parent, signature) -> {
              if (parent != Object.class && nameable(parent)) {
                promise(" is " + signature, List.of());
              }
            });
  }

  private void constructors() {
    for (Constructor<?> made : type.getDeclaredConstructors()) {
      if (visible(made.getModifiers()) && !made.isSynthetic()) {
        promise("#new" + signatures.parameters(made) + signatures.exceptions(made), traits(made));
      }
    }
  }

  private void fields() {
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Class<?> owner : lineage()) {
      Stream.of(owner.getDeclaredFields()).forEach(f -> fields.putIfAbsent(f.getName(), f));
    }
    for (Field field : fields.values()) {
      int modifiers = field.getModifiers();
      if (visible(modifiers) && !fromJdk(field.getDeclaringClass())) {
        List<String> traits = new ArrayList<>();
        traits.add(isStatic(modifiers) ? "static" : "instance");
        add(traits, "public", isPublic(modifiers));
        add(traits, "writable", !isFinal(modifiers));
        add(traits, "enum-constant", field.isEnumConstant());
        promise("#" + field.getName() + ": " + signatures.of(field.getGenericType()), traits);
      }
    }
  }

  private void methods() {
    Map<String, Method> methods = new LinkedHashMap<>();
    for (Class<?> owner : lineage()) {
      for (Method method : owner.getDeclaredMethods()) {
        int modifiers = method.getModifiers();
        boolean inherited = !isPrivate(modifiers) && !(owner.isInterface() && isStatic(modifiers));
        if (!method.isSynthetic() && (owner == type || inherited)) {
          methods.merge(method.getName() + signatures.parameters(method), method, ClassApi::winner);
        }
      }
    }
    methods.forEach(this::method);
  }

  private void method(String signature, Method method) {
    int modifiers = method.getModifiers();
    // Every class has these, and what the JDK declares is promised by naming the supertype.
    boolean universal = signature.matches("equals\\(Object\\)|hashCode\\(\\)|toString\\(\\)");
    boolean jdk = fromJdk(method.getDeclaringClass());
    boolean supplied = !isAbstract(modifiers) || method.getDefaultValue() != null;
    if (open && !supplied && !(type.isAnnotation() && jdk) && !(type.isInterface() && universal)) {
      api.require(type.getName(), signature);
    }
    if (visible(modifiers) && !jdk && (open || !universal)) {
      List<String> traits = traits(method);
      traits.add(isStatic(modifiers) ? "static" : "instance");
      add(traits, "concrete", supplied && open);
      add(traits, "overridable", open && !isFinal(modifiers) && !isStatic(modifiers));
      String result = signatures.of(method.getGenericReturnType());
      promise("#" + signature + ": " + result + signatures.exceptions(method), traits);
    }
  }

  /** Of two methods with one signature, the one that a call reaches. Classes come first. */
  private static Method winner(Method first, Method second) {
    Class<?> owner = first.getDeclaringClass();
    return owner.isInterface() && owner.isAssignableFrom(second.getDeclaringClass())
        ? second
        : first;
  }

  private List<Class<?>> lineage() {
    List<Class<?>> lineage = new ArrayList<>(List.of(type));
    signatures.supertypes().keySet().stream().filter(t -> !t.isInterface()).forEach(lineage::add);
    signatures.supertypes().keySet().stream().filter(Class::isInterface).forEach(lineage::add);
    return lineage;
  }

  private void promise(String member, List<String> traits) {
    if (!member.contains(INTERNAL)) {
      api.promise(type.getName() + member, traits);
    }
  }

  private static List<String> traits(Executable member) {
    List<String> traits = new ArrayList<>();
    add(traits, "public", isPublic(member.getModifiers()));
    add(traits, "varargs", member.isVarArgs());
    return traits;
  }

  private static void add(List<String> traits, String trait, boolean holds) {
    if (holds) {
      traits.add(trait);
    }
  }

  private static boolean fromJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean nameable(Class<?> type) {
    return visible(type.getModifiers())
        && (type.getEnclosingClass() == null || nameable(type.getEnclosingClass()));
  }

  private static boolean visible(int modifiers) {
    return isPublic(modifiers) || isProtected(modifiers);
  }
}
