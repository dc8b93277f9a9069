package linework.compiler.languages.frac;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.StringLiterals;
import linework.compiler.check.names.Binding;
import linework.compiler.check.names.Spelling;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;
import linework.drawing.lsystem.LSystem;
import org.jspecify.annotations.Nullable;

/** The symbols of one gram, and the reading of their names between quotes. */
final class Alphabet {
  /** A symbol, with the rules found for it so far. */
  static final class Entry {
    final Binding binding;
    final int index;
    final List<String> rules = new ArrayList<>();
    final List<LSystem.Rule> rewritings = new ArrayList<>();
    LSystem.@Nullable Action action;

    /** Whether a rule for an unknown symbol was probably meant for this one. */
    boolean excused;

    private Entry(Binding binding, int index) {
      this.binding = binding;
      this.index = index;
    }
  }

  /** Matches a comment, or else a symbol's name or a comma, which is group 1. */
  private static final Pattern WORD = Pattern.compile("//.*|/\\*(?s:.*?)\\*/|(,|\\S[^\\s/,]*)");

  private static final Pattern NAME = Pattern.compile("[a-zA-Z]\\w*");

  /** The letters that each digit is mistaken for. */
  private static final Map<String, List<String>> LOOK_ALIKES =
      Map.of("1", List.of("l", "I"), "0", List.of("O", "o"));

  private final CheckContext check;
  private final GramErrors errors;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private boolean hasSigns;
  private final List<Span> commas = new ArrayList<>();

  /** For each symbol, the digits that were written for it. */
  private final Map<String, List<Span>> digits = new LinkedHashMap<>();

  private final List<Binding> bindings = new ArrayList<>();

  Alphabet(CheckContext check, Node gram, GramErrors errors) {
    this.check = check;
    this.errors = errors;
    for (Token token : Ast.gram(gram).alphabet().tokens()) {
      if (token.kind() == Token.Kind.NAME && !token.isMissing()) {
        declare(
            new Binding(token.text(), Symbol.Kind.LETTER, token.span(), token.span()).used(),
            gram.span());
      }
    }
  }

  private void declare(Binding binding, Span visible) {
    check.names().list(binding, visible);
    check.model().reference(binding.nameSpan(), binding, Reference.Use.DECLARE);
    Entry earlier = entries.putIfAbsent(binding.name(), new Entry(binding, entries.size()));
    if (earlier == null) {
      bindings.add(binding);
    } else {
      check.names().duplicate(binding, earlier.binding);
    }
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  /** The symbols between quotes, without any that are wrong. */
  List<LSystem.Use> uses(Token quoted, boolean mayBeEmpty) {
    List<LSystem.Use> uses = new ArrayList<>();
    for (Span word : words(quoted, mayBeEmpty)) {
      Entry entry = resolve(word, Reference.Use.READ);
      if (entry != null) {
        uses.add(new LSystem.Use(entry.index, word));
      }
    }
    return List.copyOf(uses);
  }

  /** The one symbol that a rule is for. */
  @Nullable Entry subject(Token quoted) {
    List<Span> words = words(quoted, /* mayBeEmpty= */ false);
    if (words.size() > 1) {
      check.report(GramErrors.severalSubjects(quoted, words.size()));
    }
    return words.size() == 1 ? resolve(words.get(0), Reference.Use.WRITE) : null;
  }

  /** Whether the quotes hold one name, known or not. */
  boolean isReadable(Token quoted) {
    return NAME.matcher(check.source().text(StringLiterals.inside(quoted)).strip()).matches();
  }

  /**
   * The names between the quotes. It has none where anything else stands there, which is reported.
   */
  private List<Span> words(Token quoted, boolean mayBeEmpty) {
    if (quoted.isMissing()) {
      return List.of();
    }
    Span inside = StringLiterals.inside(quoted);
    check.model().choice(inside, bindings);
    List<Span> words = new ArrayList<>();
    Matcher word = WORD.matcher(check.source().text()).region(inside.start(), inside.end());
    while (word.find()) {
      if (word.group(1) == null) {
        // Nothing is offered inside a comment, which for `//` includes the end of its line.
        int end = word.group().startsWith("//") ? word.end() : word.end() - 1;
        check.model().choice(new Span(word.start() + 1, end), List.of());
        continue;
      }
      Span span = new Span(word.start(), word.end());
      if (word.group().equals(",")) {
        commas.add(span);
        continue;
      }
      if (!NAME.matcher(word.group()).matches() && lookAlike(word.group()).isEmpty()) {
        // A gram that is written with `+` and `-` has them in many rows, and that is one mistake.
        if (!hasSigns) {
          check.report(errors.notAName(span));
        }
        hasSigns = true;
        return List.of();
      }
      words.add(span);
    }
    if (words.isEmpty() && !mayBeEmpty) {
      check.report(GramErrors.emptyRow(quoted));
    }
    return words;
  }

  private Optional<String> lookAlike(String word) {
    return LOOK_ALIKES.getOrDefault(word, List.of()).stream()
        .filter(entries::containsKey)
        .findFirst();
  }

  /** Reports once each slip that may run through all the rows. Call it after the last row. */
  void reportRepeatedSlips() {
    if (!commas.isEmpty()) {
      check.report(errors.commas(commas));
    }
    digits.forEach((meant, places) -> check.report(errors.digitForLetter(places, meant)));
  }

  private @Nullable Entry resolve(Span word, Reference.Use use) {
    String name = check.source().text(word);
    Optional<String> lookAlike = lookAlike(name);
    lookAlike.ifPresent(meant -> digits.computeIfAbsent(meant, k -> new ArrayList<>()).add(word));
    Entry entry = entries.get(lookAlike.orElse(name));
    if (entry != null) {
      if (lookAlike.isEmpty()) {
        check.model().reference(word, entry.binding, use);
      }
      return entry;
    }
    if (use == Reference.Use.WRITE && !check.problems().isFull()) {
      Spelling.closest(name, bindings)
          .map(meant -> entries.get(meant.name()))
          .ifPresent(meant -> meant.excused = true);
    }
    List<String> letters =
        name.chars()
            .mapToObj(Character::toString)
            .map(each -> lookAlike(each).orElse(each))
            .toList();
    boolean runTogether = use == Reference.Use.READ && entries.keySet().containsAll(letters);
    check.report(errors.unknownSymbol(word, bindings, runTogether ? letters : List.of()));
    return null;
  }
}
