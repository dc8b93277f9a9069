package linework.run.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.source.Span;
import linework.drawing.lsystem.Fractal;
import linework.drawing.lsystem.LSystem;
import linework.drawing.lsystem.LSystem.Letter;
import linework.drawing.lsystem.LSystem.Rule;
import linework.drawing.lsystem.LSystem.Use;
import linework.drawing.lsystem.PieceTable;

/**
 * Rewrites an L-system so that it draws the same, but the lines that come from one part of it have
 * the place {@link #MARK}. Each letter gets a marked twin, which rewrites only to twins.
 */
public final class MarkedGram {
  static final Span MARK = new Span(Integer.MAX_VALUE, Integer.MAX_VALUE);

  private final List<Letter> alphabet;
  private final Span part;

  private MarkedGram(LSystem system, Span part) {
    this.alphabet = system.alphabet();
    this.part = part;
  }

  /** All that can be marked: the whole, each rule, each letter in a rule, and each move. */
  static Stream<Span> parts(LSystem system) {
    List<Span> parts = new ArrayList<>(List.of(system.span()));
    for (Letter letter : system.alphabet()) {
      if (letter.moves() && letter.action() != null) {
        parts.add(letter.action().span());
      }
    }
    for (Rule rule : system.allRules().toList()) {
      parts.add(rule.span());
      for (Use use : rule.letters()) {
        // A letter that only turns makes no lines, so a cursor on it means its rule.
        Letter letter = system.alphabet().get(use.letter());
        if (!letter.rules().isEmpty() || letter.moves()) {
          parts.add(use.span());
        }
      }
    }
    return parts.stream();
  }

  /** A fractal with only the lines that come from one part of its gram, if any do. */
  public static Optional<Fractal> linesFrom(Span part, Fractal fractal) {
    int depth = fractal.depth();
    return PieceTable.of(
            of(fractal.system(), part), depth, depth, use -> use.span().equals(MARK), () -> {})
        .fractals()
        .stream()
        .filter(marked -> marked.lines().signum() > 0)
        .findFirst();
  }

  static LSystem of(LSystem system, Span part) {
    MarkedGram gram = new MarkedGram(system, part);
    List<Letter> letters =
        Stream.concat(
                system.alphabet().stream().map(letter -> gram.mark(letter, false)),
                system.alphabet().stream().map(letter -> gram.mark(letter, true)))
            .toList();
    return new LSystem(
        system.name(),
        system.span(),
        letters,
        gram.mark(system.start(), part.equals(system.span())));
  }

  private Letter mark(Letter letter, boolean twin) {
    List<Rule> rules = letter.rules().stream().map(rule -> mark(rule, twin)).toList();
    return new Letter(letter.name(), rules, letter.action());
  }

  private Rule mark(Rule rule, boolean whole) {
    return new Rule(
        rule.span(),
        rule.letters().stream().map(use -> mark(use, whole || rule.span().equals(part))).toList(),
        rule.weight());
  }

  private Use mark(Use use, boolean inMarkedRule) {
    if (inMarkedRule || use.span().equals(part)) {
      return new Use(use.letter() + alphabet.size(), MARK);
    }
    LSystem.Action action = alphabet.get(use.letter()).action();
    return action != null && action.span().equals(part) ? new Use(use.letter(), MARK) : use;
  }
}
