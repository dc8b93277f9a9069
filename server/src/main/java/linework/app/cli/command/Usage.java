package linework.app.cli.command;

import java.util.List;
import java.util.Map;
import linework.base.command.Refusal;

/**
 * What a command takes.
 *
 * @param synopsis what follows the command's name, such as {@code FILE -o OUT}
 */
record Usage(String name, String synopsis, String summary, List<Flag> flags) {
  static final Flag HELP = new Flag("-h", "--help", "", "Show this help.");

  ParsedArguments parse(List<String> words) {
    for (String word : words) {
      if (word.startsWith("-")) {
        return new OptionParser(this).parse(words);
      }
    }
    // The commonest command lines have no options, and need not wait for the parser to load.
    return new ParsedArguments(this, words, Map.of());
  }

  String help() {
    return new OptionParser(this).help();
  }

  String line() {
    return ("linework " + name + " [OPTION]... " + synopsis).strip();
  }

  Refusal misuse(String problem) {
    return Refusal.because(
        problem + "\nUsage: " + line() + "\n`linework " + name + " --help` tells more.");
  }
}
