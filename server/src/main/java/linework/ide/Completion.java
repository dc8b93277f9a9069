package linework.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import linework.model.Choice;
import linework.model.Expectation;
import linework.model.Model;
import linework.model.Reference;
import linework.model.Symbol;
import linework.model.Token;
import linework.model.Vocabulary;
import linework.source.Source;
import linework.source.Span;

/**
 * What could be typed at the cursor, the likeliest first.
 *
 * @param word the text that an item replaces
 * @param narrow whether the place itself calls for these items, so that they are worth showing
 *     before a letter is typed
 * @param cut whether there were too many, so that the editor must ask again as the word grows
 */
public record Completion(Span word, List<Item> items, boolean narrow, boolean cut) {
  static final int MAX_ITEMS = 500;

  /** Something to insert. */
  public sealed interface Item {
    String label();

    Prose doc();
  }

  /** A symbol, and whether to write a call's parentheses after it. */
  public record Name(Symbol symbol, boolean call) implements Item {
    @Override
    public String label() {
      return symbol.name();
    }

    @Override
    public Prose doc() {
      return Prose.about(symbol);
    }
  }

  /** A reserved word. */
  public record Keyword(String label, Prose doc) implements Item {}

  /** A pattern of code, with places to fill in. */
  public record Snippet(String label, String description, Template template) implements Item {
    @Override
    public Prose doc() {
      return Prose.code(template.plainText());
    }
  }

  public static Completion at(Model model, int offset) {
    Caret caret = new Caret(model, offset);
    Span word = caret.word();
    if (isInComment(caret)) {
      return offer(caret, word, List.of(), false);
    }
    Optional<String> expected = expectedType(caret);
    // Take the earliest choice. Later ones belong to parts that recovery supplied.
    Optional<Choice> choice =
        model.choices().stream()
            .filter(c -> isAwaiting(caret, c.span()))
            .min(Comparator.comparingInt(c -> c.span().start()));
    if (choice.isPresent()) {
      return offer(caret, word, names(caret, expected, choice.get().options().stream()), true);
    }
    List<Symbol> visible = Scope.at(caret);
    List<Symbol> marked =
        visible.stream().filter(symbol -> continuesMark(model, word, symbol)).toList();
    if (!marked.isEmpty()) {
      return offer(
          caret,
          new Span(word.start() - 1, word.end()),
          names(caret, expected, marked.stream()),
          true);
    }
    if (isIn(caret, Token.Kind.STRING)
        || isIn(caret, Token.Kind.NUMBER)
        || isNamingSomething(caret)
        || followsDefiningKeyword(caret)) {
      return offer(caret, word, List.of(), false);
    }
    List<Item> items = new ArrayList<>(names(caret, expected, visible.stream()));
    Vocabulary vocabulary = model.vocabulary();
    if (expected.isEmpty() || startsLine(model.source(), word)) {
      vocabulary
          .snippets()
          .forEach(s -> items.add(new Snippet(s.word(), s.description(), new Template(s.body()))));
    }
    vocabulary.keywords().stream()
        .filter(keyword -> Caret.isInWord(keyword.word().charAt(0)))
        .forEach(keyword -> items.add(new Keyword(keyword.word(), Prose.markdown(keyword.doc()))));
    return offer(caret, word, items, false);
  }

  private static Completion offer(Caret caret, Span word, List<Item> items, boolean narrow) {
    if (items.size() <= MAX_ITEMS) {
      return new Completion(word, items, narrow, false);
    }
    String typed = caret.model().source().text(new Span(word.start(), caret.offset()));
    List<Item> matching =
        items.stream()
            .filter(item -> FuzzyMatch.matches(typed, item.label()))
            .sorted(Comparator.comparing(item -> !item.label().startsWith(typed)))
            .limit(MAX_ITEMS)
            .toList();
    return new Completion(word, matching, narrow, true);
  }

  /** The symbols as items, with those of the type that the place needs first. */
  private static List<Item> names(Caret caret, Optional<String> expected, Stream<Symbol> symbols) {
    boolean hasParentheses = caret.model().source().text().startsWith("(", caret.word().end());
    return symbols
        .sorted(Comparator.comparing(symbol -> !expected.equals(Optional.of(symbol.type()))))
        .<Item>map(symbol -> new Name(symbol, symbol.isCallable() && !hasParentheses))
        .toList();
  }

  private static Optional<String> expectedType(Caret caret) {
    return Caret.innermost(
            caret.model().expectations().stream().filter(e -> isAwaiting(caret, e.span())),
            Expectation::span)
        .map(Expectation::type);
  }

  /** Whether what is typed at the cursor would become part of the span. */
  private static boolean isAwaiting(Caret caret, Span span) {
    return span.touches(caret.offset())
        || ((span.isEmpty() || caret.offset() < span.start()) && caret.isBeside(span.start()));
  }

  /**
   * Whether the character before the word starts the symbol's name, as the {@code $} of {@code $1}
   * does.
   */
  private static boolean continuesMark(Model model, Span word, Symbol symbol) {
    return word.start() > 0
        && model.source().text().charAt(word.start() - 1) == symbol.name().charAt(0);
  }

  /**
   * The first word of a line may start a statement, even if recovery read it as the value of an
   * unfinished {@code x =} above.
   */
  private static boolean startsLine(Source source, Span word) {
    return source.position(word.start()).column() == source.indentAt(word.start()).length();
  }

  private static boolean isInComment(Caret caret) {
    return caret
        .tokenBefore()
        .filter(token -> token.kind() == Token.Kind.COMMENT)
        .filter(
            token -> caret.offset() < token.span().end() || !token.text().matches("(?s)/\\*.*\\*/"))
        .isPresent();
  }

  private static boolean isIn(Caret caret, Token.Kind kind) {
    return caret.tokenBefore().filter(token -> token.kind() == kind).isPresent();
  }

  /**
   * Whether a new name is being typed, as after {@code let} or in {@code alphabet: [F, }. So early
   * the tree shows no definition, so this reads tokens.
   */
  private static boolean followsDefiningKeyword(Caret caret) {
    Model model = caret.model();
    Token before = tokenBefore(model, caret.word());
    while (before.is(",")) {
      Token name = tokenBefore(model, before.span());
      if (name.kind() != Token.Kind.NAME) {
        return false;
      }
      before = tokenBefore(model, name.span());
    }
    if (before.is("[")) {
      before = tokenBefore(model, tokenBefore(model, before.span()).span());
    }
    String word = before.text();
    return model.vocabulary().keywords().stream()
        .anyMatch(k -> k.defines() && k.word().equals(word));
  }

  /** At the start of the text, this is an empty token. */
  private static Token tokenBefore(Model model, Span span) {
    return new Caret(model, span.start())
        .previousToken()
        .orElse(new Token(Token.Kind.INVALID, "", Span.at(0)));
  }

  /** Whether the word is a new name, after a type or a keyword that starts its declaration. */
  private static boolean isNamingSomething(Caret caret) {
    Optional<Token> before = new Caret(caret.model(), caret.word().start()).previousToken();
    return before.isPresent()
        && caret
            .reference()
            .filter(reference -> reference.use() == Reference.Use.DECLARE)
            .filter(reference -> reference.symbol().site().whole().contains(before.get().span()))
            .isPresent();
  }
}
