package linework.features.ide;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import linework.base.collections.Sorted;
import linework.base.source.Span;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;

/**
 * Puts completions in order: by how well they suit the place, and then by how near they were last
 * written, because code repeats its own words.
 */
final class Ranking {
  /** How many tokens on each side of the cursor count as near. */
  private static final int NEAR = 400;

  /** A word below the cursor counts as this much further away than one above it. */
  private static final int BELOW = 3;

  private enum Tier {
    CALLED_FOR,
    FITTING,
    POSSIBLE,
    UNLIKELY,
    /** Of the library, and not used nearby. */
    STRANGER,
    /** Built in, not used nearby, and of another type than is expected. */
    MISFIT
  }

  private final Map<String, Integer> distances = new HashMap<>();
  private final Set<Span> reassigned = new HashSet<>();
  private final Optional<String> expectedType;
  private final boolean startsStatement;
  private final boolean endsBlock;
  private final Set<String> blockEnds;

  /** Whoever asks before typing a letter is looking for something new. */
  private final boolean browsing;

  /** The function whose first argument this is, which is seldom called there again. */
  private final String callee;

  Ranking(Caret caret, Optional<String> expectedType, boolean startsStatement) {
    this.expectedType = startsStatement ? Optional.empty() : expectedType;
    this.startsStatement = startsStatement;
    this.blockEnds = caret.model().vocabulary().notation().blockEnds();
    List<Token> tokens = caret.model().tokens();
    Span word = caret.word();
    browsing = word.isEmpty();
    int next = Sorted.firstWhere(tokens, token -> token.span().start() >= word.end());
    endsBlock = next == tokens.size() || tokens.get(next).is("}");
    int before = Sorted.firstWhere(tokens, token -> token.span().end() > word.start()) - 1;
    callee = before > 0 && tokens.get(before).is("(") ? tokens.get(before - 1).text() : "";
    for (int i = Math.max(0, next - NEAR); i < Math.min(tokens.size(), next + NEAR); i++) {
      Token token = tokens.get(i);
      if (!token.span().equals(word)) {
        distances.merge(token.text(), i < next ? next - i : BELOW * (i - next + 1), Math::min);
      }
    }
    for (Reference reference : caret.model().references()) {
      if (reference.use() == Reference.Use.WRITE) {
        reassigned.add(reference.symbol().site().name());
      }
    }
  }

  /** Items that rank alike keep their order. */
  List<Completion.Item> sort(List<Completion.Item> items) {
    return items.stream()
        .sorted(
            Comparator.comparing(this::tier)
                .thenComparingInt(item -> distances.getOrDefault(item.label(), Integer.MAX_VALUE)))
        .toList();
  }

  private Tier tier(Completion.Item item) {
    if (item instanceof Completion.Word) {
      return Tier.CALLED_FOR;
    } else if (item instanceof Completion.Name name) {
      return tierOfName(name.symbol());
    } else if (blockEnds.contains(item.label())) {
      return endsBlock ? Tier.FITTING : Tier.UNLIKELY;
    }
    return Tier.POSSIBLE;
  }

  private Tier tierOfName(Symbol symbol) {
    if (!browsing && !distances.containsKey(symbol.name())) {
      if (symbol.origin() == Symbol.Origin.LIBRARY) {
        return Tier.STRANGER;
      }
      if (symbol.origin() == Symbol.Origin.BUILT_IN
          && !symbol.type().isEmpty()
          && expectedType.filter(type -> !type.equals(symbol.type())).isPresent()) {
        return Tier.MISFIT;
      }
    }
    if (startsStatement) {
      return isConstant(symbol) || symbol.kind() == Symbol.Kind.GRAM
          ? Tier.UNLIKELY
          : Tier.POSSIBLE;
    }
    if (symbol.isCallable() && symbol.name().equals(callee)) {
      return Tier.UNLIKELY;
    }
    return expectedType.equals(Optional.of(symbol.type())) ? Tier.FITTING : Tier.POSSIBLE;
  }

  /** Whether it is a parameter or a global that came with its value, and never got another. */
  private boolean isConstant(Symbol symbol) {
    Symbol.Site site = symbol.site();
    boolean hasValue =
        symbol.kind() == Symbol.Kind.PARAMETER
            || (symbol.kind() == Symbol.Kind.VARIABLE
                && site.visible().start() == 0
                && site.whole().end() > site.name().end() + 1);
    return hasValue && !reassigned.contains(site.name());
  }
}
