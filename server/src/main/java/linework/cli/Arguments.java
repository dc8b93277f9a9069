package linework.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import linework.source.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * What the user gave a command. An option that was not given is null, and a wrong one is refused.
 */
final class Arguments {
  private final Usage usage;
  private final List<String> paths;
  private final Map<String, String> options;

  Arguments(Usage usage, List<String> paths, Map<String, String> options) {
    this.usage = usage;
    this.paths = paths;
    this.options = options;
  }

  boolean asksForHelp() {
    return has(Usage.HELP);
  }

  /** One or more. */
  List<String> paths() throws Refusal {
    if (paths.isEmpty()) {
      throw usage.misuse("`" + usage.name() + "` needs the name of a program's file");
    }
    return paths;
  }

  String file() throws Refusal {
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

  void requireNoFile() throws Refusal {
    if (!paths.isEmpty()) {
      throw usage.misuse("`" + usage.name() + "` takes no file");
    }
  }

  boolean has(Flag flag) {
    return options.containsKey(flag.name());
  }

  String required(Flag flag) throws Refusal {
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
    return options.get(flag.name());
  }

  @Nullable Long whole(Flag flag, long least, long most) throws Refusal {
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

  @Nullable Double number(Flag flag) throws Refusal {
    String text = text(flag);
    if (text != null && !text.matches("-?(\\d+\\.?\\d*|\\.\\d+)")) {
      throw wrong(flag, "a number, such as 2 or 0.5");
    }
    return text == null ? null : Double.valueOf(text);
  }

  /** The constant whose name, in any case, was given. */
  <E extends Enum<E>> @Nullable E choice(Flag flag, E[] constants) throws Refusal {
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
    return new Refusal("`" + flag.name() + "` takes " + wanted + ", not `" + text(flag) + "`");
  }
}
