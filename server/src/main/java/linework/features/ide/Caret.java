package linework.features.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import linework.base.collections.Sorted;
import linework.base.source.Span;
import linework.compiler.model.Model;
import linework.compiler.model.Reference;
import linework.compiler.model.Token;

/** A place between two characters, and what stands around it. */
record Caret(Model model, int offset) {
  /** The name that the cursor is in or beside. */
  Optional<Reference> reference() {
    List<Reference> all = model.references();
    int from = Sorted.firstWhere(all, reference -> reference.span().end() >= offset);
    int to = Sorted.firstWhere(all, reference -> reference.span().start() > offset);
    return innermost(
        all.subList(from, to).stream().filter(r -> !r.span().isEmpty()), Reference::span);
  }

  /** The token that holds the character after the cursor. */
  Optional<Token> tokenAfter() {
    return token(firstTokenEndingAfter(offset)).filter(token -> token.span().start() <= offset);
  }

  /** The token that holds the character before the cursor. */
  Optional<Token> tokenBefore() {
    return new Caret(model, offset - 1).tokenAfter();
  }

  /** The last token, other than a comment, that ends at the cursor or before it. */
  Optional<Token> previousToken() {
    int index = firstTokenEndingAfter(offset) - 1;
    while (index >= 0 && model.tokens().get(index).kind() == Token.Kind.COMMENT) {
      index--;
    }
    return token(index);
  }

  /** The letters, digits and underscores on both sides of the cursor. */
  Span word() {
    String text = model.source().text();
    int start = offset;
    while (start > 0 && isInWord(text.charAt(start - 1))) {
      start--;
    }
    int end = offset;
    while (end < text.length() && isInWord(text.charAt(end))) {
      end++;
    }
    return new Span(start, end);
  }

  /** Whether nothing but white space lies between the cursor and that offset. */
  boolean isBeside(int other) {
    String text = model.source().text();
    for (int i = Math.min(offset, other); i < Math.max(offset, other); i++) {
      if (!Character.isWhitespace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** The item with the shortest span, or the later of two such. */
  static <T> Optional<T> innermost(Stream<T> items, Function<T, Span> span) {
    return items.min(
        Comparator.comparingInt((T item) -> span.apply(item).length())
            .thenComparingInt(item -> -span.apply(item).start()));
  }

  static boolean isInWord(char c) {
    return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
  }

  private Optional<Token> token(int index) {
    return index >= 0 && index < model.tokens().size()
        ? Optional.of(model.tokens().get(index))
        : Optional.empty();
  }

  private int firstTokenEndingAfter(int place) {
    return Sorted.firstWhere(model.tokens(), token -> token.span().end() > place);
  }
}
