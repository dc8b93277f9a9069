package linework.app.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.base.command.Refusal;
import linework.base.source.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * What the user gave a command. An option that was not given is null, and a wrong one is refused.
 */
final class ParsedArguments {
  private final Usage usage;
  private final List<String> paths;
  private final Map<String, List<String>> options;

  ParsedArguments(Usage usage, List<String> paths, Map<String, List<String>> options) {
    this.usage = usage;
    this.paths = paths;
    this.options = options;
  }

  boolean asksForHelp() {
    return has(Usage.HELP);
  }

  /** One or more. */
  List<String> paths() {
    if (paths.isEmpty()) {
      throw usage.misuse("`" + usage.name() + "` needs the name of a program's file");
    }
    return paths;
  }

  String file() {
    if (paths().size() > 1) {
      throw usage.misuse(
          "`"
              + usage.name()
              + "` takes one file, but got "
              + Phrases.all(paths)
              + "; put a name with spaces in quotes");
    }
    return paths.get(0);
  }

  String folder() {
    if (paths.size() != 1) {
      throw usage.misuse("`" + usage.name() + "` takes the name of one folder");
    }
    return paths.get(0);
  }

  void requireNoFile() {
    if (!paths.isEmpty()) {
      throw usage.misuse("`" + usage.name() + "` takes no file");
    }
  }

  boolean has(Flag flag) {
    return options.containsKey(flag.name());
  }

  String required(Flag flag) {
    String text = text(flag);
    if (text == null) {
      throw usage.misuse(
          "`"
              + usage.name()
              + "` needs `"
              + (flag.letter().isEmpty() ? flag.name() : flag.letter())
              + " "
              + flag.value()
              + "`");
    }
    return text;
  }

  @Nullable String text(Flag flag) {
    List<String> all = texts(flag);
    return all.isEmpty() ? null : all.get(all.size() - 1);
  }

  /** Every value of an option that may be given several times. */
  List<String> texts(Flag flag) {
    return options.getOrDefault(flag.name(), List.of());
  }

  @Nullable Long whole(Flag flag, long least, long most) {
    String text = text(flag);
    if (text == null) {
      return null;
    }
    try {
      long value = Long.parseLong(text);
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException notWhole) {
      // The refusal below says what is wanted.
    }
    String range =
        most < Long.MAX_VALUE
            ? " from " + least + " to " + most
            : least > Long.MIN_VALUE ? " of " + least + " or more" : "";
    throw wrong(flag, "a whole number" + range);
  }

  @Nullable Double number(Flag flag) {
    Matcher number = matching(flag, "-?(\\d+\\.?\\d*|\\.\\d+)", "a number, such as 2 or 0.5");
    return number == null ? null : Double.valueOf(number.group());
  }

  /** The option's text, matched in any case. Other text is refused as not what is wanted. */
  @Nullable Matcher matching(Flag flag, String regex, String wanted) {
    String text = text(flag);
    Matcher match =
        text == null ? null : Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(text);
    if (match != null && !match.matches()) {
      throw wrong(flag, wanted);
    }
    return match;
  }

  /** The constant whose name, in any case, was given. */
  <E extends Enum<E>> @Nullable E choice(Flag flag, E[] constants) {
    String text = text(flag);
    if (text == null) {
      return null;
    }
    List<String> names = new ArrayList<>();
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(text)) {
        return constant;
      }
      names.add(constant.name().toLowerCase(Locale.ROOT));
    }
    throw wrong(flag, Phrases.either(names));
  }

  Refusal wrong(Flag flag, String wanted) {
    return Refusal.because("`" + flag.name() + "` takes " + wanted + ", not `" + text(flag) + "`");
  }
}
