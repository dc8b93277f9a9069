package linework.compiler.syntax.recovery;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import linework.compiler.model.Continuations;
import linework.compiler.model.Token;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.TokenTypes;
import org.jspecify.annotations.Nullable;

/** Asks a {@link ParseState} what may come next, for completion. */
public final class GrammarContinuations {
  private GrammarContinuations() {}

  /** See {@link Continuations#after}. */
  public static Optional<Predicate<String>> after(
      List<Token> tokens, Automaton automaton, TokenTypes tokenTypes) {
    ParseState state = ParseState.empty(automaton, tokenTypes);
    for (int i = 0; i < tokens.size() && state != null; i++) {
      state = take(state, tokens.get(i), tokenTypes);
    }
    return Optional.ofNullable(state)
        .map(last -> code -> last.then(tokenTypes.supply(code, 0)) != null);
  }

  /** A token of the Model has no type, so a name or a literal gets any of its kind that fits. */
  private static @Nullable ParseState take(ParseState state, Token token, TokenTypes tokenTypes) {
    if (token.kind() != Token.Kind.NAME && tokenTypes.has(token.text())) {
      return state.then(tokenTypes.type(token.text()));
    }
    boolean spelled = token.kind() == Token.Kind.OPERATOR || token.kind() == Token.Kind.PUNCTUATION;
    for (int type = ParserToken.END + 1; type < tokenTypes.size() && !spelled; type++) {
      if (tokenTypes.kind(type) == token.kind() && state.accepts(type)) {
        return state.then(type);
      }
    }
    return null;
  }
}
