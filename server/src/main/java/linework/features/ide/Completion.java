package linework.features.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import linework.base.collections.Sorted;
import linework.base.source.Span;
import linework.compiler.model.Choice;
import linework.compiler.model.Expectation;
import linework.compiler.model.Model;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;
import linework.compiler.model.Vocabulary;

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

  /**
   * A symbol.
   *
   * @param call whether to write a call's parentheses after it
   * @param separator what the language puts between arguments
   */
  public record Name(Symbol symbol, boolean call, String separator) implements Item {
    @Override
    public String label() {
      return symbol.name();
    }

    @Override
    public Prose doc() {
      return Prose.about(symbol);
    }

    /** The call, with a place to fill in for each argument. */
    public Template template() {
      List<String> places = new ArrayList<>();
      for (Symbol.Parameter parameter : symbol.parameters()) {
        // A name such as `$1` would be real code, and wrong.
        String text = parameter.name().matches("\\w*") ? parameter.name() : "number";
        places.add("${" + (places.size() + 1) + ":" + text + "}");
      }
      return new Template(symbol.name() + "(" + String.join(separator + " ", places) + ")");
    }
  }

  /** A string that a built-in knows, with its quotes. */
  public record Word(Symbol symbol) implements Item {
    @Override
    public String label() {
      return symbol.signature();
    }

    @Override
    public Prose doc() {
      return Prose.about(symbol);
    }
  }

  /** A reserved word. */
  public record Keyword(String label, Prose doc) implements Item {}

  /** A pattern of code, with places to fill in. */
  public record Snippet(String label, String description, Template template, Prose doc)
      implements Item {}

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

    if (continuesRow(caret)) {
      return offer(caret, word, names(caret, expected, lettersAbove(caret)), true);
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
    if (isIn(caret, Token.Kind.STRING) || isIn(caret, Token.Kind.NUMBER)) {
      return offer(caret, word, List.of(), false);
    }

    Allowed allowed = Allowed.at(model, word.start());
    Ranking ranking = new Ranking(caret, expected, allowed.statement());
    List<Item> items = ranking.sort(candidates(caret, allowed, expected, visible));
    // The line above may be unfinished, as after a lost `;`, so that this one starts afresh.
    if (items.isEmpty() && !allowed.newName() && model.source().startsLine(word.start())) {
      items = ranking.sort(candidates(caret, Allowed.ANYTHING, expected, visible));
    }
    return offer(caret, word, items, false);
  }

  private static List<Item> candidates(
      Caret caret, Allowed allowed, Optional<String> expected, List<Symbol> visible) {
    if (!allowed.isKnown() && isNamingSomething(caret)) {
      return List.of();
    }
    Model model = caret.model();
    List<Item> items = new ArrayList<>(knownWords(caret));
    if (allowed.nameInUse()) {
      items.addAll(names(caret, expected, visible.stream()));
    }
    boolean startsLine = model.source().startsLine(caret.word().start());
    Set<String> taken = new HashSet<>();
    for (Vocabulary.Snippet snippet : model.vocabulary().snippets()) {
      Template template = new Template(snippet.body());
      String code = template.plainText();
      if ((expected.isEmpty() || startsLine) && allowed.code(code)) {
        items.add(
            new Snippet(
                snippet.word(),
                snippet.description(),
                template,
                Prose.code(model.vocabulary().id(), code)));
        taken.add(snippet.word());
      }
    }
    for (Vocabulary.Keyword keyword : model.vocabulary().keywords()) {
      if (!taken.contains(keyword.word()) && allowed.code(keyword.word())) {
        items.add(new Keyword(keyword.word(), Prose.ofMarkdown(keyword.doc())));
      }
    }
    return items;
  }

  /** Whether only names stand between the cursor and a gram's quote that a line above left open. */
  private static boolean continuesRow(Caret caret) {
    List<Token> tokens = caret.model().tokens();
    int index = Sorted.firstWhere(tokens, token -> token.span().end() > caret.word().start()) - 1;
    while (index > 0 && tokens.get(index).kind() == Token.Kind.NAME) {
      index--;
    }
    String quote = index < 0 ? "" : tokens.get(index).text();
    return quote.lastIndexOf('\'') == 0 && lettersAbove(caret).findAny().isPresent();
  }

  /** The alphabet of the gram that the cursor is in, or else of the last one above it. */
  private static Stream<Symbol> lettersAbove(Caret caret) {
    List<Symbol> letters =
        caret.model().symbols().stream()
            .filter(
                symbol ->
                    symbol.kind() == Symbol.Kind.LETTER
                        && symbol.site().name().end() < caret.offset())
            .toList();
    return letters.stream()
        .filter(
            letter ->
                letter.site().visible().equals(letters.get(letters.size() - 1).site().visible()));
  }

  /** At the start of an argument that takes only certain strings, those. */
  private static List<Word> knownWords(Caret caret) {
    Token before = new Caret(caret.model(), caret.word().start()).previousToken().orElse(null);
    String separator = caret.model().vocabulary().notation().argumentSeparator();
    if (before == null || !(before.is("(") || before.is(separator))) {
      return List.of();
    }
    return CallSignature.parameterAt(caret).stream()
        .flatMap(parameter -> parameter.words().stream())
        .map(Word::new)
        .toList();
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
    String separator = caret.model().vocabulary().notation().argumentSeparator();
    return symbols
        .sorted(Comparator.comparing(symbol -> !expected.equals(Optional.of(symbol.type()))))
        .<Item>map(symbol -> new Name(symbol, symbol.isCallable() && !hasParentheses, separator))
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

  private static boolean isInComment(Caret caret) {
    // A comment between a gram's quotes is no token, but a place with nothing to choose from.
    if (caret.model().choices().stream()
        .anyMatch(c -> c.options().isEmpty() && c.span().touches(caret.offset()))) {
      return true;
    }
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
