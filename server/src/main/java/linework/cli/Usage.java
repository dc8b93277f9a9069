package linework.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * What a command takes. Picocli is told this directly, because reading it from annotations would
 * take longer than checking a program.
 *
 * @param synopsis what follows the command's name, such as {@code FILE -o OUT}
 */
record Usage(String name, String synopsis, String summary, List<Flag> flags) {
  static final Flag HELP = new Flag("-h", "--help", "", "Show this help.");

  static {
    // Picocli would otherwise load the classes of every type that it can convert to.
    System.setProperty("picocli.converters.excludes", "java\\..*");
    System.setProperty("picocli.disable.closures", "true");
  }

  Arguments parse(List<String> words) throws Refusal {
    try {
      return new Arguments(this, parser().parseArgs(words.toArray(new String[0])));
    } catch (UnmatchedArgumentException unknown) {
      List<String> near = unknown.getSuggestions();
      String word = unknown.getUnmatched().get(0);
      throw misuse(
          "`"
              + name
              + "` has no option `"
              + word
              + "`"
              + (near.size() == 1 ? "; did you mean `" + near.get(0) + "`?" : ""));
    } catch (MissingParameterException missing) {
      throw misuse(
          "`"
              + ((OptionSpec) missing.getMissing().get(0)).longestName()
              + "` needs a value after it");
    } catch (ParameterException wrong) {
      throw misuse(String.valueOf(wrong.getMessage()));
    }
  }

  Refusal misuse(String problem) {
    return new Refusal(
        problem + "\nUsage: " + line() + "\n`linework " + name + " --help` tells more.");
  }

  String help() {
    return parser().getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private String line() {
    return "linework " + name + " [OPTION]... " + synopsis;
  }

  private CommandLine parser() {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage()
        .customSynopsis(line())
        .description("", summary)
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
    for (Flag flag : flags) {
      spec.addOption(option(flag));
    }
    return new CommandLine(spec.addOption(option(HELP)));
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
