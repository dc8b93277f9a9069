package linework.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.compiler.Checks;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.compiler.model.Node;
import linework.compiler.model.Token;

/** Short texts for the parser's tests, in which ⏎ is a line end. */
public final class Snippets {
  private Snippets() {}

  static Language language(String id) {
    return Languages.withId(id).orElseThrow();
  }

  /** A snippet that starts with an ellipsis is the body of `main`, with a few variables. */
  public static String text(String id, String snippet) {
    String text = snippet.replace("⏎", "\n");
    if (!text.startsWith("…")) {
      return text;
    }
    String head =
        switch (id) {
          case "firefly" -> "a = 1  b = 2  v = [1, 0]  {";
          case "firefly3d" -> "int main() { int a; int b;";
          case "frac" -> "main() { int a; int b;";
          case "curve" -> "int main() { int a; int b; Point p;";
          default -> "main(^) -> # { # a; # b; $ s;";
        };
    String tail = id.equals("firefly3d") ? "\n    return 0;\n}\n" : "\n}\n";
    return head + "\n    " + text.substring(1).replace("\n", "\n    ") + tail;
  }

  /** Each error as its line, its code and its message. */
  static List<String> errors(String id, String snippet) {
    Source source = new Source(text(id, snippet));
    List<String> errors = new ArrayList<>();
    for (Diagnostic error : Checks.errors(language(id), source.text())) {
      errors.add(
          (source.lineOf(error.span().start()) + 1)
              + " "
              + error.code().id()
              + ": "
              + error.message());
    }
    return errors;
  }

  /** The tree, with each word that recovery supplied between ‹ and ›. */
  static String shape(Node node) {
    List<String> inside = new ArrayList<>();
    node.tokens().forEach(token -> inside.add(shape(token)));
    node.parts().forEach(part -> inside.add(shape(part)));
    return node.parts().isEmpty() && node.tokens().size() == 1
        ? inside.get(0)
        : node.kind().label() + "<" + String.join(" ", inside) + ">";
  }

  private static String shape(Token token) {
    return token.isMissing() ? "‹" + token.text() + "›" : token.text();
  }
}
