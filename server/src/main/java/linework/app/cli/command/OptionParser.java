package linework.app.cli.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Picocli, set up for one command. It is given the options in code, because annotated commands
 * would double the time of a small {@code check}; docs/cli.md has the figures.
 */
final class OptionParser {
  static {
    // Picocli would otherwise load the classes of every type that it can convert to.
    System.setProperty("picocli.converters.excludes", "java\\..*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private final Usage usage;
  private final CommandLine picocli;

  OptionParser(Usage usage) {
    this.usage = usage;
    CommandSpec spec = CommandSpec.create().name(usage.name());
    spec.usageMessage()
        .customSynopsis(usage.line())
        .description("", usage.summary())
        .optionListHeading("%nOptions:%n")
        .sortOptions(false)
        .longOptionsMaxWidth(24);
    // A file's name may start with @, and a later option replaces an earlier one.
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0..*")
            .arity("0..*")
            .type(String[].class)
            .hidden(true)
            .build());
    for (Flag flag : usage.flags()) {
      spec.addOption(option(flag));
    }
    picocli = new CommandLine(spec.addOption(option(Usage.HELP)));
    // Otherwise ${name} in a file's name would be replaced.
    picocli.setInterpolateVariables(false);
  }

  ParsedArguments parse(List<String> words) {
    try {
      ParseResult parsed = picocli.parseArgs(words.toArray(new String[0]));
      Map<String, List<String>> options = new HashMap<>();
      for (OptionSpec option : parsed.matchedOptions()) {
        options.put(option.longestName(), option.originalStringValues());
      }
      return new ParsedArguments(
          usage, List.of(parsed.matchedPositionalValue(0, new String[0])), options);
    } catch (UnmatchedArgumentException unknown) {
      List<String> near = unknown.getSuggestions();
      String word = unknown.getUnmatched().get(0);
      throw usage.misuse(
          "`"
              + usage.name()
              + "` has no option `"
              + word
              + "`"
              + (near.size() == 1 ? "; did you mean `" + near.get(0) + "`?" : ""));
    } catch (MissingParameterException missing) {
      throw usage.misuse(
          "`"
              + ((OptionSpec) missing.getMissing().get(0)).longestName()
              + "` needs a value after it");
    } catch (ParameterException wrong) {
      throw usage.misuse(String.valueOf(wrong.getMessage()));
    }
  }

  String help() {
    return picocli.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static OptionSpec option(Flag flag) {
    OptionSpec.Builder option =
        flag.letter().isEmpty()
            ? OptionSpec.builder(flag.name())
            : OptionSpec.builder(flag.letter(), flag.name());
    if (!flag.value().isEmpty()) {
      option.type(String.class).paramLabel(flag.value());
    }
    return option.description(flag.help()).build();
  }
}
