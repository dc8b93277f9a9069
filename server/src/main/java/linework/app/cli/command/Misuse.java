package linework.app.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import linework.base.source.Phrases;
import linework.compiler.EditDistance;
import linework.compiler.languages.Languages;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words picocli's errors for a beginner. */
final class Misuse {
  private Misuse() {}

  static String explain(ParameterException error) {
    CommandLine command = error.getCommandLine();
    if (command.getParent() == null) {
      return unknownCommand(error);
    }
    if (error.getArgSpec() instanceof OptionSpec option
        && error.getCause() != null
        && !option.typeInfo().isBoolean()) {
      return wrongValue(option.longestName(), wanted(option, error.getCause()), error.getValue());
    }
    String name = command.getCommandName();
    String usage = command.getHelp().fullSynopsis();
    return problem(error, "`" + name + "`")
        + "\n"
        + usage
        + "`linework "
        + name
        + " --help` tells more.";
  }

  /** A note for each option, or name of {@code --set}, whose value a later one replaces. */
  static List<String> replacedValues(ParseResult parsed) {
    List<String> notes = new ArrayList<>();
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      boolean isNamed = option.paramLabel().contains("=");
      Map<String, String> latest = new HashMap<>();
      for (String value : option.originalStringValues()) {
        String earlier = latest.put(isNamed ? value.replaceFirst("=.*", "").strip() : "", value);
        if (earlier != null && !earlier.equals(value) && (isNamed || !option.isMultiValue())) {
          notes.add(
              "`%1$s %2$s` takes the place of `%1$s %3$s`"
                  .formatted(option.longestName(), value, earlier));
        }
      }
    }
    return notes;
  }

  static String wrongValue(String option, String wanted, String given) {
    return "`" + option + "` takes " + wanted + ", not `" + given + "`";
  }

  /** A converter's exception says what it wants. Picocli converts enums itself. */
  private static String wanted(OptionSpec option, Throwable cause) {
    if (!option.type().isEnum()) {
      return String.valueOf(cause.getMessage());
    }
    return Phrases.either(
        Arrays.stream(option.type().getEnumConstants())
            .map(constant -> ((Enum<?>) constant).name().toLowerCase(Locale.ROOT))
            .toList());
  }

  private static String unknownCommand(ParameterException error) {
    CommandLine top = error.getCommandLine();
    String word =
        top.getUnmatchedArguments().stream()
            .findFirst()
            .orElse(Objects.requireNonNullElse(error.getValue(), ""));
    List<String> names = List.copyOf(top.getSubcommands().keySet());
    return (word.isEmpty() ? "that" : "`" + word + "`")
        + " is not a command; "
        + (Languages.ofFile(word).isPresent()
            ? "put one before the file, as in `linework run " + word + "`"
            : "the commands are " + Phrases.all(names));
  }

  private static String problem(ParameterException error, String name) {
    CommandLine command = error.getCommandLine();
    // A misspelt option comes first, because it may be why something else is missing.
    for (String word : command.getUnmatchedArguments()) {
      var unknown = new UnmatchedArgumentException(command, List.of(word));
      if (unknown.isUnknownOption()) {
        return name + " has no option `" + word + "`" + advice(word, unknown.getSuggestions());
      }
    }
    if (error instanceof MissingParameterException missing) {
      return missing(missing.getMissing().get(0), name);
    }
    if (!(error instanceof UnmatchedArgumentException extra)) {
      return String.valueOf(error.getMessage());
    }
    if (command.getCommandSpec().positionalParameters().isEmpty()) {
      return name + " takes no file";
    }
    ArgSpec path = command.getCommandSpec().positionalParameters().get(0);
    return "%s takes one %s, but got %s and %s; put a name with spaces in quotes"
        .formatted(
            name, nounFor(path), path.getValue(), String.join(" and ", extra.getUnmatched()));
  }

  /** Picocli offers every option that starts alike. Of several, one must be a slip away. */
  private static String advice(String word, List<String> offered) {
    return offered.stream()
        .filter(option -> offered.size() == 1 || EditDistance.between(word, option) <= 1)
        .findFirst()
        .map(option -> "; did you mean `" + option + "`?")
        .orElse("");
  }

  private static String missing(ArgSpec argument, String name) {
    if (argument instanceof OptionSpec option) {
      return option.required()
          ? name + " needs `" + option.shortestName() + " " + option.paramLabel() + "`"
          : "`" + option.longestName() + "` needs a value after it";
    }
    String noun = nounFor(argument);
    return name + " needs the name of a " + (noun.equals("file") ? "program's file" : noun);
  }

  private static String nounFor(ArgSpec path) {
    return switch (path.paramLabel()) {
      case "FOLDER" -> "folder";
      case "SUBMISSIONS" -> "folder or zip";
      default -> "file";
    };
  }
}
