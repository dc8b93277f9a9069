package linework.features.ide;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Code with places to fill in, in the snippet syntax of the Language Server Protocol. */
public record Template(String body) {
  /** {@code $1}, <code>${1:default}</code>, <code>${1|one,two|}</code>, or an escaped character. */
  private static final Pattern SPECIAL =
      Pattern.compile(
          """
          (?x) \\\\ (?<escaped> [$}\\\\] )
             | \\$ (?<repeated> \\d+ )
             | \\$\\{ (?<number> \\d+ ) (?<form> [:|]? ) (?<text> (?: \\\\. | [^}] )* ) \\}
          """);

  /** The code with each place's default, for an editor that cannot visit the places. */
  public String plainText() {
    Map<String, String> defaults = new HashMap<>();
    StringBuilder plain = new StringBuilder();
    Matcher special = SPECIAL.matcher(body);
    while (special.find()) {
      special.appendReplacement(plain, Matcher.quoteReplacement(expand(special, defaults)));
    }
    return special.appendTail(plain).toString();
  }

  private static String expand(Matcher special, Map<String, String> defaults) {
    if (special.group("escaped") != null) {
      return special.group("escaped");
    }
    if (special.group("repeated") != null) {
      return defaults.getOrDefault(special.group("repeated"), "");
    }
    String text =
        special.group("form").equals("|")
            ? special.group("text").replaceFirst("[,|].*", "")
            : special.group("text");
    return defaults.computeIfAbsent(
        special.group("number"), number -> new Template(text).plainText());
  }
}
