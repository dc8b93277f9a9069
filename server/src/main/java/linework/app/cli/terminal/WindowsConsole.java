package linework.app.cli.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A command line and a console on Windows use old code pages, which garble {@code …} and 名. */
public final class WindowsConsole {
  private static final String UTF_8_PAGE = "65001";

  private WindowsConsole() {}

  /** The arguments as they were typed. On Windows the launcher passes 名 as {@code <540d>}. */
  public static List<String> unescape(List<String> words) {
    if (!Boolean.getBoolean("linework.escaped")) {
      return words;
    }
    Pattern escape = Pattern.compile("<(\\p{XDigit}{1,4})>");
    return words.stream()
        .map(
            word ->
                escape
                    .matcher(word)
                    .replaceAll(
                        unit ->
                            Matcher.quoteReplacement(
                                Character.toString(Integer.parseInt(unit.group(1), 16)))))
        .toList();
  }

  /** Switches the console to UTF-8, and gives the action that switches it back. */
  static Runnable useUtf8(Path systemRoot) {
    String chcp = systemRoot.resolve("System32").resolve("chcp.com").toString();
    // It says "Active code page: 437" in the user's language.
    Matcher page = Pattern.compile("\\d{3,}").matcher(run(chcp));
    if (!page.find() || page.group().equals(UTF_8_PAGE)) {
      return () -> {};
    }
    run(chcp, UTF_8_PAGE);
    return () -> run(chcp, page.group());
  }

  /** Only a process that inherits a stream of the console is given that console, not a new one. */
  private static String run(String... command) {
    try {
      Process process = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
      process.getOutputStream().close();
      return new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    } catch (IOException missing) {
      return "";
    }
  }
}
