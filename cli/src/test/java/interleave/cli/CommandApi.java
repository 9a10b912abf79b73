package interleave.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Reads the commands, flags and arguments from picocli's model. */
final class CommandApi {
  private CommandApi() {}

  static Api of(CommandLine command) {
    Api api = new Api();
    read(api, command.getCommandName(), command.getCommandSpec());
    return api;
  }

  private static void read(Api api, String command, CommandSpec spec) {
    api.promise(command, List.of(Api.OPEN));
    for (OptionSpec option : spec.options()) {
      for (String name : option.names()) {
        argument(api, command, name, option);
      }
    }
    for (PositionalParamSpec parameter : spec.positionalParameters()) {
      argument(api, command, "argument " + parameter.index().min(), parameter);
    }
    for (ArgGroupSpec group : spec.argGroups()) {
      if (group.multiplicity().min() > 0) {
        api.require(command, group.synopsis());
      }
    }
    spec.subcommands()
        .forEach((name, sub) -> read(api, command + " " + name, sub.getCommandSpec()));
  }

  private static void argument(Api api, String command, String name, ArgSpec argument) {
    List<String> traits = new ArrayList<>();
    if (argument.arity().min() == 0) {
      traits.add("bare");
    }
    if (argument.arity().max() > 0) {
      traits.add("valued");
      traits.addAll(values(argument.auxiliaryTypes()[0]));
    }
    if (argument.isMultiValue()) {
      traits.add("repeatable");
    }
    if (!argument.splitRegex().isEmpty()) {
      traits.add("split-at-" + argument.splitRegex());
    }
    if (argument.required() && argument.group() == null) {
      api.require(command, name);
    } else {
      traits.add("optional");
    }
    api.promise(command + " " + name, traits);
  }

  /** What a value may be. A type that takes more has the traits of those that take less. */
  private static List<String> values(Class<?> type) {
    if (type.isEnum()) {
      return List.of(type.getEnumConstants()).stream()
          .map(constant -> "=" + ((Enum<?>) constant).name().toLowerCase(Locale.ROOT))
          .toList();
    }
    return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
      case "int", "integer" -> List.of("int");
      case "long" -> List.of("int", "long");
      case "double" -> List.of("int", "long", "fraction");
      case "string", "path", "file" -> List.of("int", "long", "fraction", "text");
      default -> List.of(type.getSimpleName());
    };
  }
}
