package linework.compiler.check.names;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import linework.base.collections.Sorted;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Token;

/**
 * Finds the comment that describes a declaration: one that ends its line, or else those just above
 * it.
 */
record DocComments(Source source, List<Token> tokens) {
  String of(Span declaration) {
    int after = firstFrom(declaration.end());
    if (isComment(after) && lineOfStart(after) == source.lineOf(declaration.start())) {
      return words(tokens.get(after));
    }
    Deque<String> above = new ArrayDeque<>();
    int line = source.lineOf(declaration.start());
    for (int i = firstFrom(declaration.start()) - 1;
        isComment(i) && lineOfEnd(i) >= line - 1 && startsLine(i);
        i--) {
      above.addFirst(words(tokens.get(i)));
      line = lineOfStart(i);
    }
    return String.join("\n", above);
  }

  /** The index of the first token that starts at the offset or later. */
  private int firstFrom(int offset) {
    return Sorted.firstWhere(tokens, token -> token.span().start() >= offset);
  }

  private boolean isComment(int index) {
    return index >= 0 && index < tokens.size() && tokens.get(index).kind() == Token.Kind.COMMENT;
  }

  private boolean startsLine(int index) {
    return index == 0 || lineOfEnd(index - 1) < lineOfStart(index);
  }

  private int lineOfStart(int index) {
    return source.lineOf(tokens.get(index).span().start());
  }

  private int lineOfEnd(int index) {
    return source.lineOf(tokens.get(index).span().end());
  }

  private static String words(Token comment) {
    String text = comment.text();
    String inside =
        text.substring(
            Math.min(2, text.length()),
            text.length() > 3 && text.startsWith("/*") && text.endsWith("*/")
                ? text.length() - 2
                : text.length());
    return inside
        .lines()
        .map(String::strip)
        .map(line -> line.startsWith("*") ? line.substring(1).strip() : line)
        .collect(Collectors.joining("\n"))
        .strip();
  }
}
